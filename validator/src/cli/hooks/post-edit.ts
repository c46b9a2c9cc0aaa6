export async function issuesAfterEdit(cwd: string, file: string): Promise<string | undefined> {
  return cwd && file && undefined;
}
