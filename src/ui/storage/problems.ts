const STORAGE_PROBLEMS: Record<string, string> = {
  QuotaExceededError: "This browser's storage is full",
  VersionError: "A newer Line Clear has upgraded this browser's storage, so this page must be reloaded",
};

export function storageProblemOf(error: unknown): string {
  return (
    STORAGE_PROBLEMS[error instanceof Error ? error.name : ""] ?? "This browser's storage cannot be used"
  );
}

/** An error from a worker, from storage or from reading a file, as a sentence to show. */
export function problemOf(error: unknown): string {
  if (error instanceof DOMException) return `${storageProblemOf(error)}.`;
  return `${error instanceof Error ? error.message : String(error)}.`;
}
