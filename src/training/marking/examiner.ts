import { NO_REASON } from "../../commands/command.ts";
import { parseCommand } from "../../commands/parse-command.ts";
import { secondsIn, TICKS_PER_SECOND } from "../../common/units.ts";
import { InputError } from "../../input/input-error.ts";
import { isKnownRule } from "../../rules/in-force.ts";
import type { Rule } from "../../rules/procedure.ts";
import { now, type Shift } from "../../shift/shift.ts";
import { awaitsInstructor } from "../../staff/played-parts.ts";
import type { Check, Evidence, Verdict } from "./check.ts";
import { checkFor } from "./checks/every-check.ts";
import { countOwed, type Findings, openFindings, record } from "./findings.ts";
import { isCalledFor } from "./ground.ts";
import { hazardsOf, type LineHazard } from "./hazards.ts";
import {
  keyIn,
  type Notebook,
  noteEvent,
  noteRepeat,
  noteTroubles,
  openNotebook,
  standing,
} from "./notebook.ts";
import { watchTrains } from "./watching-trains.ts";

/** Holds a shift to the rule book: each event and command as it is logged, and each second whatever is owed. */
export interface Examiner extends Findings {
  shift: Shift;
  checks: { rule: Rule; check: Check }[];
  notes: Notebook;
  hazards: LineHazard[];
  read: { events: number; commands: number; second: number; news: string };
}

export function appointExaminer(shift: Shift): Examiner {
  const { box, scenario, staff, setup } = shift;
  const unknown = [...Object.keys(scenario.rules), ...scenario.skills].find(
    (id) => !isKnownRule(box.ruleBook, id),
  );
  if (unknown) throw new InputError(`there is no rule called ${unknown}`, setup.scenario.file);
  return {
    ...openFindings(),
    shift,
    checks: [...staff.rules.values()].map((rule) => ({ rule, check: checkFor(rule.id, staff.local) })),
    notes: openNotebook(),
    hazards: [],
    read: { events: 0, commands: 0, second: 0, news: "" },
  };
}

/** Nothing is marked while the box has been handed over, and whoever takes it back starts with the full time for each duty. */
function checksInForce({ shift, checks, owing }: Examiner): Examiner["checks"] {
  const { automatic, switchedOut } = shift.staff.state;
  if (automatic) owing.clear();
  return automatic ? [] : switchedOut ? checks.filter(({ check }) => check.whileSwitchedOut) : checks;
}

export function examine(examiner: Examiner): void {
  const { shift, notes, read } = examiner;
  const nowS = secondsIn(now(shift));
  const newSecond = now(shift) % TICKS_PER_SECOND === 0 && nowS > read.second;
  const logged = shift.commands.length > read.commands ? shift.commands.at(-1) : undefined;
  if (!newSecond && !logged && read.events === shift.events.length) return;
  const events = shift.events.slice(read.events);
  const checks = checksInForce(examiner);
  Object.assign(read, {
    events: shift.events.length,
    commands: shift.commands.length,
    second: newSecond ? nowS : read.second,
  });
  const command =
    logged && logged.by !== "instructor" && !events.some(({ kind }) => kind === "refused")
      ? parseCommand(logged.text, shift)
      : null;
  if (command?.verb === "phone" || command?.verb === "repeat-back")
    notes.inFull = command.facts !== undefined;
  if (command?.verb === "collar" && command.reason === NO_REASON) notes.unexplained.add(command.control);

  // A deed is judged by what was known before it.
  const evidence: Evidence = { shift, nowS, notes, hazards: examiner.hazards };
  const judge = (verdictOf: (check: Check, seconds: number) => Verdict): void => {
    for (const { rule, check } of checks) record(examiner, rule, nowS, verdictOf(check, rule.seconds ?? 0));
  };
  for (const event of events) {
    noteEvent(notes, event);
    noteRepeat(notes, event, shift);
    judge((check, seconds) => check.event?.(event, evidence, seconds));
    if (event.kind === "train" && (event.state === "authorised" || event.state === "setting-back"))
      notes.overran.delete(keyIn(event, event.id));
  }
  if (command) judge((check) => check.command?.(command, evidence));
  if (!newSecond && !command) return;

  if (newSecond)
    watchTrains(shift, notes, nowS, (passing) =>
      judge((check, seconds) => check.passing?.(passing, evidence, seconds)),
    );
  noteTroubles(notes, shift, nowS);
  reviseHazards(examiner);
  evidence.hazards = examiner.hazards;
  noteRoutes(evidence);
  // Time spent waiting for the instructor to answer is not the signaller's.
  const counts = newSecond && !awaitsInstructor(shift.staff);
  const duties = examiner.duties.length;
  for (const { rule, check } of checks)
    if (check.owed)
      countOwed(examiner, rule, check.owed(evidence), { nowS, counts, commanded: command !== null });
  // What is found done on signing on was done by whoever had the box before.
  if (command?.verb === "sign-on") examiner.duties.length = duties;
}

/** Following the rails is slow, so it is done only when there is news, or a wreck that may still be moving. */
function reviseHazards(examiner: Examiner): void {
  const { shift, notes, read } = examiner;
  const troubles = standing(notes);
  const news = `${notes.heard.length} ${troubles.map(({ kind, about, sinceS }) => `${kind} ${about} ${sinceS}`)}`;
  if (news !== read.news || troubles.some(({ kind }) => kind === "accident"))
    examiner.hazards = hazardsOf(shift, notes);
  read.news = news;
}

function noteRoutes({ shift, notes, hazards, nowS }: Evidence): void {
  const set = hazards.flatMap(({ routes }) => routes).filter((route) => isCalledFor(shift, route));
  if (set.length + notes.setSinceS.size > 0)
    notes.setSinceS = new Map(set.map((route) => [route, notes.setSinceS.get(route) ?? nowS]));
}
