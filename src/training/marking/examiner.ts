import { InputError } from "../../layout/input/input-error.ts";
import { byId } from "../../layout/lists.ts";
import { secondsIn, TICKS_PER_SECOND } from "../../layout/units.ts";
import { now, type Shift } from "../../shift/shift.ts";
import type { Breach } from "../../shift/view/training-view.ts";
import { awaitsInstructor } from "../../staff/played-parts.ts";
import { outlookOf } from "../../staff/signaller/outlook.ts";
import { type Plan, planOf } from "../../staff/signaller/plan.ts";
import type { Rule, Scene } from "./rule.ts";
import { RULE_BOOK } from "./rule-book.ts";

/** Holds a shift to the rule book: each event as it is logged, and each second whatever is owed. */
export interface Examiner {
  shift: Shift;
  rules: Rule[];
  breaches: Breach[];
  read: number;
  lastSecond: number;
  /** By rule and duty: how many seconds it has been owed, and when it last was. */
  owing: Map<string, { rule: Rule; seconds: number; lastS: number }>;
  /** When each entry in the occurrence book was made. */
  known: Map<string, number>;
  registerByHand: boolean;
}

/** A duty can drop out of sight while a bell is ringing, without having been done. */
const FORGOTTEN_S = 30;
/** One mistake that shows itself again and again is marked once. */
const SAME_BREACH_S = 120;

export function appointExaminer(shift: Shift): Examiner {
  const settings = { ...shift.scenario.rules, ...shift.setup.rules };
  const unknown = Object.keys(shift.scenario.rules).find((id) => !byId(RULE_BOOK, id));
  if (unknown) throw new InputError(`there is no rule called ${unknown}`, shift.setup.scenario.file);
  const rules = RULE_BOOK.flatMap((rule) => {
    const setting = settings[rule.id];
    return setting === "off"
      ? []
      : setting === undefined || rule.seconds === undefined
        ? rule
        : { ...rule, seconds: setting };
  });
  return {
    shift,
    rules,
    breaches: [],
    read: 0,
    lastSecond: 0,
    owing: new Map(),
    known: new Map(),
    registerByHand: false,
  };
}

export function examine(examiner: Examiner): void {
  const { shift, rules, known } = examiner;
  const nowS = secondsIn(now(shift));
  const newSecond = now(shift) % TICKS_PER_SECOND === 0 && nowS > examiner.lastSecond;
  if (!newSecond && examiner.read === shift.events.length) return;
  let plan: Plan | null = null;
  const scene: Scene = {
    shift,
    plan: () => (plan ??= planOf(outlookOf(shift.staff))),
    knownForS: ({ kind, about }) => nowS - (known.get(`${kind} ${about}`) ?? nowS),
    registerByHand: examiner.registerByHand,
  };
  for (const event of shift.events.slice(examiner.read)) {
    if (event.kind === "register") examiner.registerByHand = event.state === "by-hand";
    for (const rule of rules) {
      const text = "done" in rule && rule.done(event, scene, rule.seconds ?? 0);
      if (text) note(examiner, rule, text);
    }
  }
  examiner.read = shift.events.length;
  if (newSecond) countDuties(examiner, scene, nowS);
}

function countDuties(examiner: Examiner, scene: Scene, nowS: number): void {
  const { owing, known, shift } = examiner;
  examiner.lastSecond = nowS;
  const keys = shift.staff.state.book.entries.map(({ kind, about }) => `${kind} ${about}`);
  for (const key of known.keys()) if (!keys.includes(key)) known.delete(key);
  for (const key of keys) known.set(key, known.get(key) ?? nowS);
  for (const [key, { lastS }] of owing) if (nowS - lastS > FORGOTTEN_S) owing.delete(key);
  // Time spent waiting for the instructor to answer is not the signaller's.
  if (awaitsInstructor(shift.staff)) return;
  for (const rule of examiner.rules) {
    if (!("owed" in rule)) continue;
    for (const [duty, text] of rule.owed(scene)) {
      const key = `${rule.id} ${duty}`;
      const owed = owing.get(key) ?? { rule, seconds: 0, lastS: 0 };
      if (owed.lastS === nowS) continue;
      owing.set(key, Object.assign(owed, { seconds: owed.seconds + 1, lastS: nowS }));
      if (owed.seconds === Math.ceil(rule.seconds) + 1) note(examiner, rule, text);
    }
  }
}

function note({ breaches, shift }: Examiner, { id, severity, category, should }: Rule, text: string): void {
  const at = secondsIn(now(shift));
  if (breaches.some((breach) => breach.text === text && at - breach.at < SAME_BREACH_S)) return;
  breaches.push({ at, rule: id, severity, category, text, should });
}

/** The rules under which something is still owed. */
export function outstanding({ owing }: Examiner): Rule[] {
  return [...owing.values()].map(({ rule }) => rule);
}
