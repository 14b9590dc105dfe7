/** An error from a worker, or from reading a file, as a sentence to show. */
export function problemOf(error: unknown): string {
  return `${error instanceof Error ? error.message : String(error)}.`;
}
