import { secondsIn } from "../../../common/units.ts";
import type { ShiftRecord } from "../../../records/saved-shift.ts";
import type { RecordedEvent } from "../../../shift/log.ts";

/** The event log, sorted into a lane for each thing. A span with no end is an instant. */
export interface Lane {
  name: string;
  spans: { fromS: number; toS: number | null; label: string; look: string }[];
}

const LOOKS: Record<string, string> = {
  danger: "red",
  caution: "yellow",
  "preliminary-caution": "yellow",
  clear: "green",
  dark: "grey",
  normal: "blue",
  reverse: "violet",
  moving: "red",
  occupied: "yellow",
  open: "grey",
};

/** Lanes come in this order. */
const GROUPS = ["Fault", "Moves", "Bells", "Calls", "Crossing", "Signal", "Points", "Track"];

export function lanesOf(
  { events, commands, tick }: ShiftRecord,
  restingAspects: Map<string, string>,
): Lane[] {
  const lanes = new Map<string, Lane>();
  const laneFor = (name: string): Lane =>
    lanes.get(name) ?? (lanes.set(name, { name, spans: [] }).get(name) as Lane);
  const instant = (name: string, fromS: number, label: string, look: string): void => {
    laneFor(name).spans.push({ fromS, toS: null, label, look });
  };
  /** `first` is how the thing stood before its first event, and a null label leaves a gap. */
  const change = (
    name: string,
    { at }: RecordedEvent,
    label: string | null,
    first: string | null = null,
  ): void => {
    const { spans } = laneFor(name);
    if (spans.length === 0 && first)
      spans.push({ fromS: 0, toS: at, label: first, look: LOOKS[first] ?? "red" });
    const open = spans.at(-1);
    if (open?.toS === Number.POSITIVE_INFINITY) open.toS = at;
    if (label)
      spans.push({
        fromS: at,
        toS: Number.POSITIVE_INFINITY,
        label: label.replace("-", " "),
        look: LOOKS[label] ?? "red",
      });
  };

  for (const event of events) {
    const { at, kind, id = "", state = "", place = "", fault } = event;
    if (kind === "signal") change(`Signal ${id}`, event, state, restingAspects.get(id));
    else if (kind === "points") change(`Points ${id}`, event, state, "normal");
    else if (kind === "crossing") change(`Crossing ${id}`, event, state, "open");
    else if (kind === "track") change(`Track ${id}`, event, state === "occupied" ? state : null);
    else if (kind === "fault")
      change(
        `Fault: ${id} ${fault?.replaceAll("-", " ")}`,
        event,
        state === "began" || state === "returned" ? "in force" : null,
      );
    else if (kind === "bell-heard" || kind === "bell-sent")
      instant(`Bells ${place}`, at, state, kind === "bell-heard" ? "yellow" : "blue");
    else if (kind === "heard" || kind === "said")
      instant(`Calls ${place}`, at, state.replaceAll("-", " "), kind === "heard" ? "yellow" : "blue");
  }
  for (const command of commands.filter(
    ({ text, by }) =>
      by !== "instructor" &&
      !/^(bell|phone|answer|confirm|correct|repeat-back|hang-up|fault|mend)/.test(text),
  )) {
    instant("Moves", secondsIn(command.tick), command.text, "blue");
  }
  const groupOf = ({ name }: Lane): number => GROUPS.findIndex((group) => name.startsWith(group));
  const endS = secondsIn(tick);
  return [...lanes.values()]
    .map(({ name, spans }) => ({
      name,
      spans: spans
        .map((span) => ({ ...span, toS: span.toS && Math.min(span.toS, endS) }))
        .filter(({ fromS, toS }) => toS !== fromS),
    }))
    .sort((a, b) => groupOf(a) - groupOf(b));
}
