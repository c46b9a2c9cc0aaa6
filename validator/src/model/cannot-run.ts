/** Ends a command with exit 2. The message is one plain sentence: why, and what to do. */
export class CannotRun extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
