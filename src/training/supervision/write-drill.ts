import { stringify } from "yaml";
import { z } from "zod";
import { parseCommand } from "../../commands/parse-command.ts";
import { clockText } from "../../common/clock.ts";
import { at, byId, listed, present } from "../../common/lists.ts";
import { secondsIn } from "../../common/units.ts";
import { InputError, type Source } from "../../input/input-error.ts";
import { readYamlFile } from "../../input/yaml-file.ts";
import { readSetup } from "../../layout/read-setup.ts";
import type { DraftFault, DraftTrain, DrillDraft } from "../../layout/scenario/drill-draft.ts";
import { formedBy } from "../../layout/scenario/formations.ts";
import { allCalled, byKey, headcodeOf, keysFor } from "../../layout/scenario/headcodes.ts";
import { laterBy, type WrittenTrain } from "../../layout/scenario/retiming.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { SCENARIO_FORMAT, scenarioSchema } from "../../layout/scenario/scenario-schema.ts";
import { secondsInto } from "../../layout/scenario/shift-clock.ts";
import type { Log } from "../../shift/log.ts";
import { WARNING_TICKS } from "../../staff/stand-in/dispatch.ts";

/** From a scenario to a form, and from the form to a scenario file like any other. */

export function draftOf(base: DrillDraft["base"]): DrillDraft {
  const { scenario } = readSetup(base);
  if (scenario.kind === "lesson" || scenario.kind === "reenactment")
    throw new InputError(`a drill cannot be made from a ${scenario.kind}`, base.scenario.file);
  const { data } = readYamlFile(base.scenario, scenarioSchema, SCENARIO_FORMAT);
  const fromStart = (clockS: number): number => secondsInto(data, clockS);
  return {
    base,
    name: scenario.name,
    briefing: [scenario.summary, ...scenario.briefing].filter(Boolean).join("\n\n"),
    minutes: Math.ceil(secondsIn(scenario.endTick) / 60),
    trains: scenario.services
      .filter(({ origin }) => origin.kind !== "formed")
      .map(({ key }) => ({ id: key, like: key, runs: true, laterS: 0 })),
    faults: data.faults.map(
      ({ kind, on, at = data.start, between: [from, to] = [at, at], when, after, ...manner }) => ({
        kinds: kind,
        on,
        when: when ?? null,
        fromS: fromStart(from) + after,
        toS: fromStart(to) + after,
        forS: manner.for ?? null,
        intermittent: manner.intermittent,
      }),
    ),
    mark: scenario.pass.mark,
    needs: scenario.pass.needs,
  };
}

function isOn({ kinds, on, when }: DraftFault, command: { fault: string; on: string }): boolean {
  return kinds[0] === command.fault && on[0] === command.on && !when;
}

/** Adds the faults, delays and extra trains that an instructor gave by hand. */
export function improvisedDraft(base: DrillDraft["base"], { commands }: Log): DrillDraft {
  const draft = draftOf(base);
  const vocabulary = readSetup({ ...base, supervised: true });
  const given: DraftFault[] = [];
  for (const { text, tick } of commands.filter(({ by }) => by === "instructor")) {
    const command = parseCommand(text, vocabulary);
    const nowS = Math.floor(secondsIn(tick));
    if (command.verb === "fault") {
      const { fault, on, when, afterS, forS, intermittent } = command;
      const fromS = afterS + (when ? 0 : nowS);
      const inForce =
        afterS === 0 &&
        !when &&
        given.some(
          (other) =>
            isOn(other, command) &&
            other.fromS <= nowS &&
            other.fromS + (other.forS ?? Number.MAX_VALUE) > nowS,
        );
      if (!inForce) given.push({ kinds: [fault], on: [on], when, fromS, toS: fromS, forS, intermittent });
    } else if (command.verb === "mend") {
      const mended = given.findLast((fault) => isOn(fault, command) && !fault.forS);
      if (mended) mended.forS = nowS - mended.fromS;
    } else if (command.verb === "delay") {
      const dueAfterNow = allCalled(vocabulary.scenario.services, command.train).find(
        ({ origin }) => origin.kind === "enters" && origin.tick >= tick,
      );
      const train = byId(draft.trains, dueAfterNow?.key ?? command.train);
      if (train) train.laterS += command.byS;
    } else if (command.verb === "add-train" && !byId(draft.trains, command.train)) {
      const { origin } = byId(vocabulary.scenario.services, command.train) ?? {};
      const like = vocabulary.scenario.services.find((service) => service.origin === origin);
      if (like && origin?.kind === "enters")
        draft.trains.push({
          id: command.train,
          like: like.key,
          runs: true,
          laterS: Math.round(secondsIn(tick + WARNING_TICKS - origin.tick)),
        });
    }
  }
  // One that was called off before it began is left out.
  const faults = [...draft.faults, ...given.filter(({ forS }) => forS === null || forS > 0)];
  return { ...draft, name: `${draft.name}, as improvised`, faults };
}

/** Throws an InputError if the result would not be a valid scenario. */
export function writeDrill({
  base,
  name,
  briefing,
  minutes,
  trains,
  faults,
  mark,
  needs,
}: DrillDraft): Source {
  const written = readYamlFile(base.scenario, z.custom<{ trains?: WrittenTrain[] }>(), SCENARIO_FORMAT).data;
  const { services, startS } = readSetup(base).scenario;
  const [summary = "", ...paragraphs] = briefing
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .filter(Boolean);
  const running = trains.filter(({ runs }) => runs);
  if (!name.trim()) throw new InputError("the drill needs a name");
  if (running.length === 0) throw new InputError("the drill needs at least one train");
  // Each of two trains that join leads to the one that they form, which is written once.
  const workings = running
    .flatMap((train) => workingsOf(train, written.trains ?? [], services))
    .filter(
      (train, place, all) =>
        train.enters || train.stands || !all.slice(place + 1).some(({ id }) => id === train.id),
    );
  // Leaving out a train changes the keys of those that share its headcode.
  const keys = keysFor(workings.map(({ id }) => headcodeOf(id)));
  const renumbered = (words: string): string =>
    words.replaceAll(/\S+\(\d+\)/g, (key) => keys[workings.findIndex((train) => byId([train], key))] ?? key);
  const text = stringify(
    {
      ...written,
      ...{
        kind: "drill",
        name: name.trim(),
        summary,
        briefing: paragraphs,
        order: undefined,
        recorded: undefined,
        // They were named for other faults and trains.
        skills: undefined,
      },
      end: clockText(startS + minutes * 60),
      trains: workings.map((train) => ({ ...train, id: headcodeOf(train.id) })),
      faults: faults
        .map((fault) => onTrainsThatRun(fault, trains))
        .map((fault) =>
          faultEntry(
            { ...fault, on: fault.on.map(renumbered), when: fault.when && renumbered(fault.when) },
            startS,
          ),
        ),
      pass: { mark, needs: needs.map((need) => ({ ...need, when: need.when.map(renumbered) })) },
    },
    { aliasDuplicateObjects: false },
  );
  const file = `${
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "drill"
  }.yaml`;
  try {
    readSetup({ box: base.box, scenario: { file, text } });
  } catch (error) {
    // Whoever filled in the form has never seen this file, or its lines.
    throw error instanceof InputError && error.file === file ? new InputError(error.problem) : error;
  }
  return { file, text };
}

/** A fault that may strike one of several trains is kept for those that still run. */
function onTrainsThatRun(fault: DraftFault, trains: readonly DraftTrain[]): DraftFault {
  const on = fault.on.filter((id) => byId(trains, id)?.runs !== false);
  if (on.length === 0 && fault.on.length > 0)
    throw new InputError(
      `a fault is on ${listed(fault.on, "or")}; tick the train again, or remove the fault`,
    );
  return { ...fault, on };
}

/** A train, and the services that it goes on to form. A copy's take its id too, so that none is given twice. */
function workingsOf(
  { id, like, laterS }: DraftTrain,
  written: readonly WrittenTrain[],
  services: readonly Service[],
): WrittenTrain[] {
  const chain = [byKey(services, like)].filter(present);
  for (const service of chain) chain.push(...formedBy(service).filter((next) => !chain.includes(next)));
  chain.sort((one, other) => one.index - other.index);
  const idOf = (service: Service): string => {
    const place = chain.indexOf(service);
    return id === like ? service.key : place === 0 ? id : `${id}-${place + 1}`;
  };
  return chain.map((service) => {
    const [first, ...portions] = formedBy(service).map((next) => headcodeOf(idOf(next)));
    return {
      ...laterBy(at(written, service.index), laterS),
      id: idOf(service),
      ...(first && { forms: portions.length > 0 ? [first, ...portions] : first }),
    };
  });
}

function faultEntry({ kinds, on, when, fromS, toS, forS, intermittent }: DraftFault, startS: number): object {
  const [from, to] = [fromS, toS].map((seconds) => clockText(startS + seconds));
  return {
    kind: kinds,
    on,
    ...(when ? { when, after: fromS } : toS > fromS ? { between: [from, to] } : { at: from }),
    ...(forS !== null && { for: forS }),
    ...(intermittent && { intermittent }),
  };
}
