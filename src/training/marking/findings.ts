import type { Breach, Duty } from "../../presenting/views/training-view.ts";
import type { Rule } from "../../rules/procedure.ts";
import type { Owed, Verdict } from "./check.ts";

/** What the examiner has found so far: each duty, met or missed, and the time that has run on those still owed. */
export interface Findings {
  breaches: Breach[];
  duties: Duty[];
  /** By rule, and then by key. */
  owing: Map<Rule, Map<string, Debt>>;
}

interface Debt {
  owed: Owed;
  sinceS: number;
  lastS: number;
  /** The seconds that have counted. */
  seconds: number;
  stage: "owed" | "overdue" | "settled";
  breach: Breach | null;
}

/** A duty can drop out of sight while a bell is ringing, without having been done. */
const FORGOTTEN_S = 30;
/** In times the time allowed. */
const NEGLECTED = 3;
/** One mistake that shows itself again and again is marked once. */
const SAME_BREACH_S = 120;

export function openFindings(): Findings {
  return { breaches: [], duties: [], owing: new Map() };
}

export function record(
  { breaches, duties }: Findings,
  rule: Rule,
  at: number,
  verdict: Verdict,
): Breach | null {
  if (verdict === true) duties.push({ at, rule: rule.id, met: true });
  if (typeof verdict !== "string" || verdict === "") return null;
  if (breaches.some((breach) => breach.text === verdict && at - breach.at < SAME_BREACH_S)) return null;
  const { id, severity, category, should } = rule;
  const breach = { at, rule: id, severity, category, text: verdict, should };
  duties.push({ at, rule: id, met: false });
  breaches.push(breach);
  return breach;
}

function sentenceOf({ about, subject }: Owed, ending: string): string {
  return [about, `${subject} was ${ending}.`].filter(Boolean).join(" ");
}

function durationText(seconds: number): string {
  const whole = Math.round(seconds);
  return [whole >= 60 && `${Math.floor(whole / 60)} min`, whole % 60 > 0 && `${whole % 60} s`]
    .filter(Boolean)
    .join(" ");
}

function settle(findings: Findings, rule: Rule, debt: Debt, nowS: number): void {
  const { stage, owed, sinceS } = debt;
  debt.stage = "settled";
  if (stage === "owed") record(findings, rule, nowS, true);
  if (stage === "overdue" && !owed.delay)
    amend(findings, debt, {
      text: sentenceOf(owed, `${owed.deed} late, after ${durationText(nowS - sinceS)}`),
    });
}

/** The breach is replaced, so that marks already handed out stay as they were. */
function amend({ breaches }: Findings, debt: Debt, change: Partial<Breach>): void {
  const index = debt.breach ? breaches.indexOf(debt.breach) : -1;
  if (debt.breach && index >= 0) breaches[index] = debt.breach = { ...debt.breach, ...change };
}

function neglect(findings: Findings, rule: Rule, debt: Debt): void {
  if (rule.unsafeIfNeglected && debt.stage === "overdue")
    amend(findings, debt, { severity: "safety", category: "safety" });
}

/** `counts` is set once a second, and `commanded` just after a command of the signaller's. */
export function countOwed(
  findings: Findings,
  rule: Rule,
  all: Iterable<Owed>,
  { nowS, counts, commanded }: { nowS: number; counts: boolean; commanded: boolean },
): void {
  const debts = findings.owing.get(rule) ?? new Map<string, Debt>();
  const seen = new Set<Debt>();
  for (const owed of all) {
    const earlier = debts.get(owed.key);
    if (owed.overtaken) {
      if (earlier?.stage === "owed" && 2 * earlier.seconds > (rule.seconds ?? 0)) {
        earlier.stage = "overdue";
        earlier.breach = record(findings, rule, nowS, sentenceOf(owed, `not ${owed.deed}`));
      }
      if (earlier) neglect(findings, rule, earlier);
      debts.delete(owed.key);
      continue;
    }
    const fresh = !earlier || (earlier.stage === "settled" && !owed.done);
    const debt: Debt = fresh
      ? { owed, sinceS: nowS, lastS: nowS, seconds: 0, stage: "owed", breach: null }
      : earlier;
    if (seen.has(debt)) continue;
    seen.add(debt);
    findings.owing.set(rule, debts.set(owed.key, debt));
    debt.lastS = nowS;
    if (owed.done) settle(findings, rule, debt, nowS);
    else debt.owed = owed;
    if (owed.done || owed.excused || !counts) continue;
    const allowed = Math.ceil(rule.seconds ?? 0) + 1;
    if (debt.seconds === NEGLECTED * allowed) neglect(findings, rule, debt);
    if (++debt.seconds % allowed !== 0 || (debt.stage === "overdue" && !owed.delay)) continue;
    debt.stage = "overdue";
    debt.breach = record(findings, rule, nowS, owed.delay ?? sentenceOf(owed, `not ${owed.deed}`));
  }
  for (const [key, debt] of debts) {
    if (seen.has(debt)) continue;
    const byCommand = commanded && nowS - debt.lastS <= 1 && debt.owed.done === undefined;
    if (byCommand && !debt.owed.excused) settle(findings, rule, debt, nowS);
    if (!byCommand && debt.stage !== "settled" && nowS - debt.lastS <= FORGOTTEN_S) continue;
    neglect(findings, rule, debt);
    debts.delete(key);
  }
}

/** The rules under which something is owed, and could be done. */
export function outstanding({ owing }: Findings): Rule[] {
  return [...owing].flatMap(([rule, debts]) =>
    [...debts.values()].some(({ stage, owed }) => stage !== "settled" && !owed.excused) ? rule : [],
  );
}
