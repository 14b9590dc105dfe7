import { at, byId, last } from "../../common/lists.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { Box } from "../../layout/box/box.ts";
import { isLocal } from "../../layout/scenario/rule-settings.ts";
import type { Scenario } from "../../layout/scenario/scenario.ts";
import type { ScenarioYaml } from "../../layout/scenario/scenario-schema.ts";
import { rulesOf } from "../../rules/in-force.ts";
import type { Rule } from "../../rules/procedure.ts";
import { instructionProblems } from "../local-instructions.ts";
import { cueProblem, showProblem } from "./cues.ts";
import { timeText } from "./timetable.ts";
import type { Warner } from "./warner.ts";

/** A scenario's faults, steps, marking and story, where they can have no effect. */

export interface ScenarioUnderCheck {
  data: ScenarioYaml["data"];
  box: Box;
  scenario: Scenario;
}

function warnOfEach({ warn }: Warner, path: Path, faults: (string | null)[]): void {
  for (const fault of faults) if (fault) warn(path, fault);
}

function warnOfCue(
  warner: Warner,
  subject: ScenarioUnderCheck,
  path: Path,
  cue: readonly string[] = [],
): void {
  warnOfEach(
    warner,
    path,
    cue.map((pattern) => cueProblem(pattern, subject)),
  );
}

function warnOfShow(warner: Warner, subject: ScenarioUnderCheck, path: Path, show: readonly string[]): void {
  warnOfEach(
    warner,
    [...path, "show"],
    show.map((name) => showProblem(name, subject)),
  );
}

function warnIfOutside({ warn }: Warner, scenario: Scenario, path: Path, tick: number, firstTick = 0): void {
  if (tick > scenario.endTick)
    warn(
      path,
      `${timeText(scenario, tick)} is after the shift ends at ${timeText(scenario, scenario.endTick)}`,
    );
  else if (tick < firstTick)
    warn(path, `${timeText(scenario, tick)} is not after the shift starts at ${timeText(scenario, 0)}`);
}

export function warnOfFaults(warner: Warner, subject: ScenarioUnderCheck): void {
  const { data, scenario } = subject;
  scenario.faults.forEach(({ candidates, window: [fromTick, toTick], trigger, delayTicks }, row) => {
    const path = ["faults", row];
    if (trigger) warnOfCue(warner, subject, [...path, "when"], [trigger]);
    else warnIfOutside(warner, scenario, path, (fromTick + delayTicks < 0 ? fromTick : toTick) + delayTicks);
    if (candidates.every(({ target }) => target.kind === "area")) {
      if (at(data.faults, row).on.some((id) => id !== "area"))
        warner.ignored(path, ["on"], "the weather is everywhere");
    } else if (at(data.faults, row).on.length > 0)
      for (const { kind, target } of candidates)
        if (kind === "late-running" && target.kind === "service" && target.origin.kind !== "enters")
          warner.warn([...path, "on"], `${target.id} cannot run late: only a train that \`enters\` can`);
  });
  scenario.cars.forEach(({ crossing, tick }, row) => {
    warnIfOutside(warner, scenario, ["cars", row], tick, 1);
    const outer = [at(crossing.lines, 0).line, last(crossing.lines).line];
    if (!byId(outer, at(data.cars, row).meets))
      warner.warn(["cars", row, "meets"], "a car meets one of the outer lines first");
  });
  if (data.slippery > data.adhesion) warner.ignored([], ["slippery"], "it is more than the usual `adhesion`");
}

export function warnOfSteps(warner: Warner, subject: ScenarioUnderCheck): void {
  const { kind, recorded } = subject.scenario;
  let latestTick = 0;
  recorded.forEach(({ atTick, delayTicks, cue, say, commands, show }, row) => {
    const path = ["recorded", row];
    warnOfCue(warner, subject, [...path, "when"], cue ?? []);
    if (atTick !== null) {
      const tick = atTick + delayTicks;
      if (kind !== "lesson") warnIfOutside(warner, subject.scenario, path, tick);
      if (tick >= 0 && tick < latestTick)
        warner.warn([...path, "at"], "steps are taken in order, and an earlier one has a later time");
      latestTick = Math.max(latestTick, tick);
    }
    if (kind !== "reenactment") warner.ignored(path, ["handOver"], "only a reenactment is handed over");
    if (kind !== "lesson")
      warner.ignored(path, ["say", "meanwhile", "show", "alone", "wrong"], "this is not a lesson");
    else if (say === null) warner.ignored(path, ["show", "alone", "wrong"], "the step has nothing to `say`");
    else {
      warnOfShow(warner, subject, path, show);
      if (commands.length === 0) warner.ignored(path, ["alone", "wrong"], "the step has nothing to `do`");
    }
  });
}

export function warnOfMarking(warner: Warner, subject: ScenarioUnderCheck): void {
  const { kind, rules, pass, skills } = subject.scenario;
  if (kind === "reenactment") {
    warner.ignored([], ["rules", "pass", "skills"], "a reenactment is not marked");
    return;
  }
  const ruleCalled = (path: (string | number)[], id: string): Rule | undefined => {
    const rule = byId(rulesOf(subject.box.ruleBook), id);
    if (!rule && !isLocal(id)) warner.warn(path, `there is no rule called ${id}`);
    else if (rule && rule.id !== id)
      warner.warn(path, `write ${rule.id}, in small letters, for this to apply`);
    return rule;
  };
  for (const [id, setting] of Object.entries(rules)) {
    const rule = ruleCalled(["rules", id], id);
    const timed =
      typeof setting === "number" || (typeof setting === "object" && setting.seconds !== undefined);
    if (rule?.id === id && timed && rule.seconds === undefined)
      warner.warn(["rules", id], `${id} allows no time`);
    if (typeof setting !== "object") continue;
    if (setting.box && !byId([subject.box], setting.box))
      warner.warn(["rules", id, "box"], `${id} does nothing here: this box is ${subject.box.id}`);
    else
      for (const { part, problem } of instructionProblems(setting, subject))
        warner.warn(["rules", id, part], problem);
  }
  skills.forEach((id, row) => {
    ruleCalled(["skills", row], id);
    if (rules[id] === "off") warner.warn(["skills", row], `${id} is off, so it cannot be tested`);
  });
  if (kind === "lesson") warner.ignored(["pass"], ["needs"], "a lesson needs only to be finished");
  pass.needs.forEach(({ when }, row) => {
    warnOfCue(warner, subject, ["pass", "needs", row, "when"], when);
  });
}

const WORDED = ["clock", "derailed", "bogies", "lines", "state"];

export function warnOfStory(warner: Warner, subject: ScenarioUnderCheck): void {
  const { story, facts, whatIfs } = subject.scenario;
  if (!story)
    for (const { id } of whatIfs)
      warner.ignored(["whatIfs", id], ["trial"], "only a reenactment has findings");
  for (const part of ["scene", "steps"] as const)
    story?.[part].forEach((passage, row) => {
      warnOfShow(warner, subject, ["story", part, row], passage.show);
      if ("when" in passage) warnOfCue(warner, subject, ["story", part, row, "when"], passage.when);
    });
  warnOfCue(warner, subject, ["story", "closeUp", "from"], story?.closeUp.from);
  facts.forEach(({ measure, of, at: when, since, within }, row) => {
    const path = ["facts", row];
    const unless = (measures: string[], entries: string[]): void => {
      if (!measures.includes(measure)) warner.ignored(path, entries, `${measure} has no use for it`);
    };
    unless(["seconds", "distance", "count"], ["since"]);
    unless(["front", "tail"], ["beyond", "shortOf"]);
    if (["clock", "seconds", "impact", "derailed"].includes(measure)) unless([], ["of"]);
    else if (measure === "state" || measure === "count") warnOfCue(warner, subject, [...path, "of"], of);
    else if (of.length > 1) warner.warn([...path, "of"], `${measure} is measured of the first train only`);
    if (!when) warner.ignored(path, ["after"], "the fact is not measured `at` a cue");
    if (within && (WORDED.includes(measure) || within[0] > within[1]))
      warner.warn(
        [...path, "within"],
        `${measure} can never lie within this; give the lesser figure first, or use \`is\` for words`,
      );
    warnOfCue(warner, subject, [...path, "at"], when);
    warnOfCue(warner, subject, [...path, "since"], since);
  });
}
