import Papa from "papaparse";
import { CATEGORIES, type Marks } from "../../shift/view/training-view.ts";

/** Text that a spreadsheet would take for a formula, a number or a date gets an apostrophe in front. */
const NOT_TEXT = /^\s*([=+\-@\d.]|(true|false)\s*$)|^[\t\r]/i;

/** The byte-order mark tells Excel that it is UTF-8. */
export function csvOf(rows: Record<string, string | number | Date>[]): string {
  return `\uFEFF${Papa.unparse(rows, { escapeFormulae: NOT_TEXT })}\r\n`;
}

export function marksColumns({
  passed,
  scores,
  breaches,
  shortfalls,
}: Marks): Record<string, string | number> {
  return {
    result: passed ? "passed" : "not passed",
    ...Object.fromEntries(CATEGORIES.map((category) => [category, scores[category] ?? ""])),
    breaches: breaches.map(({ rule }) => rule).join("; "),
    shortfalls: shortfalls.join(" "),
  };
}
