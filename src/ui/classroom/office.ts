import { type Remote, wrap } from "comlink";
import type { Office } from "../../worker/protocol.ts";

export const office: Remote<Office> = wrap(
  new Worker(new URL("../../worker/office.ts", import.meta.url), { type: "module" }),
);

/** An error from the office, or from reading a file, as a sentence to show. */
export function problemOf(error: unknown): string {
  return `${error instanceof Error ? error.message : String(error)}.`;
}
