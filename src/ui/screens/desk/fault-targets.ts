import type { TaskView } from "../../../presenting/views/desk-view.ts";
import type { Part } from "../../../presenting/views/shift-view.ts";

/** What can be given a fault, and what can be waited for, in lists for a form. */

export interface SelectOption {
  value: string;
  group: string;
  name: string;
}

export interface FaultTarget extends SelectOption {
  id: string;
  faults: TaskView["scenario"]["faults"];
}

const GROUPS: Record<string, string> = {
  track: "Track circuit",
  points: "Points",
  signal: "Signal",
  lever: "Lever",
  treadle: "Treadle",
  neighbour: "Neighbour",
  crossing: "Crossing",
  service: "Train",
  site: "Line",
  area: "Weather",
};

/** `trains` are the ones that run. */
export function faultTargetsAt({ box, scenario }: TaskView, trains: readonly string[]): FaultTarget[] {
  const targets = new Map<string, FaultTarget>();
  for (const fault of scenario.faults) {
    for (const id of fault.on === "service"
      ? fault.targets.filter((each) => trains.includes(each))
      : fault.targets) {
      const kind = fault.on === "site" && box.tracks.some((track) => track.id === id) ? "track" : fault.on;
      const [value, group = kind] = [`${kind} ${id}`, GROUPS[kind]];
      const name =
        kind === "area"
          ? "The whole area"
          : kind === "neighbour"
            ? (box.neighbours.find((each) => each.id === id)?.name ?? id)
            : `${group} ${id}`;
      const target = targets.get(value) ?? { value, group, name, id, faults: [] };
      target.faults.push(fault);
      targets.set(value, target);
    }
  }
  return [...targets.values()];
}

/** A lever stands for what it works, and a bell or instrument for the neighbour. */
export function faultTargetFor(
  { box }: TaskView,
  targets: readonly FaultTarget[],
  { kind, id }: Part,
): FaultTarget | undefined {
  const worked = kind === "lever" ? (box.levers.find((lever) => lever.id === id)?.works ?? []) : [];
  const own = ["bell", "instrument", "release"].includes(kind) ? "neighbour" : kind;
  return [...worked, { kind: own, id }]
    .map((part) => targets.find(({ value }) => value === `${part.kind} ${part.id}`))
    .find(Boolean);
}

export function triggerEventsAt({ box }: TaskView, trains: readonly string[]): SelectOption[] {
  const each = (group: string, ids: readonly string[], pattern: string, name: string): SelectOption[] =>
    ids.map((id) => ({ group, value: pattern.replace("*", id).toLowerCase(), name: name.replace("*", id) }));
  const idsOf = (list: readonly { id: string }[]): string[] => list.map(({ id }) => id);
  return [
    ...each("Trains", trains, "train * entered", "* approaches"),
    ...each("Trains", trains, "train * arrived", "* makes a call"),
    ...each("Trains", trains, "train * left", "* leaves the area"),
    ...each("Track circuits", idsOf(box.tracks), "track * occupied", "A train reaches *"),
    ...each(
      "Signals",
      idsOf(box.signals.filter(({ worked }) => worked !== "fixed")),
      "signal *",
      "Signal * changes",
    ),
    ...each("Points", idsOf(box.points), "points * moving", "Points * move"),
    ...each("Telephone", ["technician"], "said * attend", "The technician is called out"),
    ...each("Telephone", ["control"], "said * incident", "Control is asked for help"),
    ...each("Telephone", trains, "said * pass", "* is told to pass a signal at danger"),
  ];
}
