export async function sessionSummary(cwd: string): Promise<string | undefined> {
  return cwd && undefined;
}
