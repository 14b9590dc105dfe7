import type { Vocabulary } from "../../commands/vocabulary.ts";
import { bookedText } from "../../common/clock.ts";
import { listed, present, unique } from "../../common/lists.ts";
import { secondsIn } from "../../common/units.ts";
import { FAULT_KINDS, FAULTS, targetName, targetsOf } from "../../layout/faults/catalogue.ts";
import { formedBy, partnersOf } from "../../layout/scenario/formations.ts";
import { keyOf, type Named } from "../../layout/scenario/headcodes.ts";
import type { BookedCall, Scenario, Service } from "../../layout/scenario/scenario.ts";
import { capitalised } from "../words/names.ts";
import type { ScenarioView, ServiceView } from "./box-view.ts";
import { describeDirectory } from "./describe-directory.ts";

export function describeScenario(vocabulary: Vocabulary & { scenario: Scenario }): ScenarioView {
  const { name, summary, briefing, startS, endTick, dark, services, story, whatIfs, parameters } =
    vocabulary.scenario;
  const idsOf = (things: readonly Named[]): string[] => unique(things.map(keyOf));
  const time = (label: string, tick: number | null): Timing | null =>
    tick === null ? null : { tick, text: `${label} ${bookedText(startS + secondsIn(tick))}` };
  return {
    kind: vocabulary.scenario.kind,
    name,
    summary,
    briefing,
    startS,
    dark,
    endTick,
    reenactment: story && { ...story, whatIfs, parameters },
    services: services.map((service) => describeService(service, time)),
    directory: describeDirectory(vocabulary),
    faults: FAULT_KINDS.map((kind) => ({
      kind,
      on: targetsOf(kind, vocabulary)[0]?.kind ?? "area",
      name: `${FAULTS[kind].name} (${targetName(kind)})`,
      rightSide: FAULTS[kind].rightSide,
      targets: idsOf(targetsOf(kind, vocabulary)),
    })).filter(({ targets }) => targets.length > 0),
  };
}

interface Timing {
  tick: number;
  text: string;
}

function formsText(service: Service): string {
  const [formed, partners] = [formedBy(service), partnersOf(service)].map((some) =>
    listed(some.map(({ id }) => id)),
  );
  if (partners) return `joins ${partners} to form ${formed}`;
  return `${service.portions.length > 0 ? "divides into" : "forms"} ${formed}`;
}

function describeService(
  service: Service,
  time: (label: string, tick: number | null) => Timing | null,
): ServiceView {
  const { id, name, origin, calls, exit, forms } = service;
  const timesOf = (call: BookedCall): Timing[] =>
    [time("arr", call.arriveTick), time("dep", call.departTick)].filter(present);
  const entry = origin.kind === "enters" && !service.special ? time("due", origin.tick) : null;
  const pass = time("pass", service.passTick);
  const lines =
    exit &&
    listed(
      exit.boundaries.map(({ line }) => line.name),
      "or",
    );
  const steps = [
    origin.kind === "enters"
      ? {
          what: `From ${origin.boundary.neighbour.name}, ${origin.boundary.line.name}`,
          time: entry?.text ?? "",
        }
      : null,
    pass && { what: "Runs through", time: pass.text },
    ...calls.map((call) => ({
      what: call.reverse
        ? `${call.place.name} (${call.runRound ? "runs round" : "reverses"})`
        : call.place.name,
      time: timesOf(call)
        .map(({ text }) => text)
        .join(", "),
    })),
    exit && { what: `To ${exit.boundaries[0]?.neighbour.name}, ${lines}`, time: "" },
    forms && { what: capitalised(formsText(service)), time: "" },
  ];
  const [first] = calls.map(timesOf).filter((times) => times.length > 0);
  const key = (calls[0]?.place.kind === "platform" ? first?.at(-1) : first?.[0]) ?? pass ?? entry;
  const stops = calls
    .filter((call) => call.place.kind === "platform" || timesOf(call).length > 0)
    .map((call) => call.place.name);
  const onward = exit
    ? `to ${exit.permitted.length > 1 ? lines : exit.boundaries[0]?.neighbour.name}`
    : forms && formsText(service);
  const bound = capitalised([...stops, onward].filter(present).join(", "));
  return {
    id,
    key: service.key,
    name,
    steps: steps.filter(present),
    bound,
    keyTime: key?.text ?? "",
    keyTick: key?.tick ?? 0,
  };
}
