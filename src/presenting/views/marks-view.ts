import { CATEGORIES, type Marks } from "./training-view.ts";

/** Marks summed up, alike for the screens, the CSV files and the command line. */

/** How often one rule was kept and broken. */
export interface DutyCount {
  rule: string;
  statement: string;
  met: number;
  missed: number;
}

type Duties = Pick<Marks, "duties" | "untested" | "statements">;

function statementOf({ statements = {} }: Duties, rule: string): string {
  return statements[rule] ?? rule;
}

/** The rules missed most come first, and the rest in the order that they came up. */
export function dutiesByRule(marks: Duties): DutyCount[] {
  const counts = new Map<string, DutyCount>();
  for (const { rule, met } of marks.duties ?? []) {
    const count = counts.get(rule) ?? { rule, statement: statementOf(marks, rule), met: 0, missed: 0 };
    count[met ? "met" : "missed"]++;
    counts.set(rule, count);
  }
  return [...counts.values()].sort((a, b) => b.missed - a.missed);
}

/** Null for marks that list no duties, as the first release's do not. */
export function dutiesInAll({ duties }: Duties): { met: number; missed: number } | null {
  if (!duties) return null;
  const met = duties.filter((duty) => duty.met).length;
  return { met, missed: duties.length - met };
}

export function metText({ met, missed }: { met: number; missed: number }): string {
  return `${met} of ${met + missed} met`;
}

export function scoresText(scores: Marks["scores"]): string {
  return CATEGORIES.map((category) => `${category} ${scores[category] ?? "not tested"}`).join(", ");
}

export function untestedStatements(marks: Duties): string[] {
  return (marks.untested ?? []).map((rule) => statementOf(marks, rule));
}
