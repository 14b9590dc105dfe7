import type { Box } from "../layout/box/box.ts";
import { minuteText } from "../layout/clock.ts";
import { byId } from "../layout/lists.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import type { RegisterColumn } from "../layout/script/command.ts";
import type { Shift, ShiftEvent } from "./shift.ts";
import type { RegisterRow, RegisterView } from "./view/shift-view.ts";
import { remarkOn } from "./words/event-words.ts";

/** The train register, read from the event log: what filled itself in, and what the signaller wrote. */
export function registerOf(
  { box, scenario, events }: Shift,
  keeper: "as-kept" | "self-filling" = "as-kept",
): RegisterView {
  const register: RegisterView = { byHand: false, rows: [], notes: [] };
  const rows = new Map<string, RegisterRow>();
  // Thirty seconds or more counts as the next minute.
  const timeOf = ({ at }: ShiftEvent): string => minuteText(scenario.startS + at + 30);
  const rowFor = (train: string): RegisterRow | undefined => {
    const service = rows.has(train) ? undefined : byId(scenario.services, train);
    if (service) rows.set(train, blankRow(service));
    return rows.get(train);
  };

  for (const event of events) {
    if (keeper === "self-filling" && (event.kind === "register" || event.kind === "entry")) continue;
    if (event.kind === "register") register.byHand = event.state === "by-hand";
    else if (event.kind === "note") register.notes.push({ time: timeOf(event), text: event.text });
    else if (event.kind === "entry") {
      const { times } = rowFor(event.id) ?? {};
      if (times) times[event.state] = [...(times[event.state] ?? []), event.text];
    } else {
      const row =
        event.kind === "block" ? rowFor(event.train) : event.kind === "train" ? rowFor(event.id) : undefined;
      const column = row && !register.byHand && columnOf(box, event);
      if (row && column && !(column.endsWith("offered") && row.times[column]))
        row.times[column] = [timeOf(event)];
      const remark = !register.byHand && remarkOn(event);
      if (remark) register.notes.push({ time: timeOf(event), text: remark });
    }
  }
  return { ...register, rows: [...rows.values()] };
}

function blankRow({ id, bell, origin, exit, calls }: Service): RegisterRow {
  const boundary = origin.kind === "enters" ? origin.boundary : exit?.boundaries[0];
  const direction = origin.kind === "enters" ? origin.boundary.inward.direction : boundary?.outward.direction;
  return {
    train: id,
    bell: bell.code,
    line: (boundary ?? calls[0]?.place)?.line.name ?? "",
    direction: direction ?? "down",
    times: {},
  };
}

function columnOf(box: Box, event: ShiftEvent): RegisterColumn | null {
  if (event.kind === "block") {
    const { state, section } = event;
    return state === "offered" || state === "accepted" || state === "entering" || state === "out"
      ? `${section}-${state}`
      : null;
  }
  if (event.kind !== "train") return null;
  if (event.state === "arrived" || event.state === "departed") {
    return box.places.some(({ name, kind }) => name === event.place && kind === "platform")
      ? event.state
      : null;
  }
  // Under track circuit block there are no bells to time, so the describer's times stand for them.
  if (box.neighbours.some(({ name, block }) => name === event.place && block)) return null;
  const columns: Partial<Record<string, RegisterColumn>> = {
    described: "rear-offered",
    entered: "rear-entering",
    left: "ahead-out",
  };
  return columns[event.state] ?? null;
}
