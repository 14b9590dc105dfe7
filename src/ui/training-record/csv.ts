import Papa from "papaparse";
import { dutiesByRule, dutiesInAll, metText, untestedStatements } from "../../presenting/views/marks-view.ts";
import { CATEGORIES, type Marks } from "../../presenting/views/training-view.ts";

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
    ...Object.fromEntries(CATEGORIES.map((category) => [category, scores[category] ?? "not tested"])),
    breaches: breaches.map(({ rule }) => rule).join("; "),
    shortfalls: shortfalls.join(" "),
  };
}

/** They are empty for marks that list no duties. */
export function dutiesColumns(marks: Marks): Record<string, string | number> {
  const all = dutiesInAll(marks);
  return {
    "duties met": all?.met ?? "",
    "duties missed": all?.missed ?? "",
    duties: dutiesByRule(marks)
      .map((count) => `${count.statement} (${metText(count)})`)
      .join(" "),
    "skills not tested": untestedStatements(marks).join(" "),
  };
}
