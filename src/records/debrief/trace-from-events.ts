import { byId } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { Box } from "../../layout/box/box.ts";
import { type Aspect, restingAspect } from "../../layout/box/signalling.ts";
import type { BlockIndication, LeverIndication } from "../../presenting/views/shift-view.ts";
import type { RecordedEvent } from "../../shift/log.ts";
import { openShift } from "../../shift/shift.ts";
import type { SavedShift } from "../saved-shift.ts";
import { setupSchema } from "../setup-schema.ts";
import type { Trace, TraceFrame } from "../trace/trace.ts";
import { endStep, openWriter, write } from "../trace/writing.ts";
import { backdropOf, bareFrame, emptyTrace } from "./tracer.ts";

/** As much of a trace as a shift's events give, for one that has none and no longer replays as it was. */

const MISSING =
  "This debrief is built from the recorded events. Signals, points, levers, track circuits and block instruments are as they were. " +
  "The trains' places, the describer, route lights, collars, the words of calls and the causes were not recorded.";

/** Track circuits that a fault makes show occupied, or clear, whatever is on them. */
type Lies = Map<string, boolean>;

export function traceFromEvents(saved: SavedShift): Trace {
  const shift = openShift(setupSchema.parse(saved));
  const { box } = shift;
  const frame = bareFrame(shift);
  frame.indications.berths = frame.indications.berths.map(() => []);
  frame.window.aspects = frame.window.aspects.map(() => null);
  const lies: Lies = new Map();
  const writer = openWriter(emptyTrace(backdropOf(shift, MISSING)), 0, structuredClone(frame));
  showTracks(box, frame, lies);
  for (const event of [{ at: 0, kind: "" }, ...saved.events]) {
    follow(box, frame, lies, event);
    if (event.kind === "track" || event.kind === "fault") showTracks(box, frame, lies);
    for (const part of ["indications", "ground", "crossings"] as const)
      write(writer, part, structuredClone(frame[part]));
    endStep(writer, ticksIn(event.at));
  }
  return writer.trace;
}

function showTracks(box: Box, { indications, ground }: TraceFrame, lies: Lies): void {
  ground.shown = box.tracks.map(({ id, index }) => lies.get(id) ?? ground.wheels[index] === true);
  indications.occupied = [...ground.shown];
  indications.lights = box.segments
    .filter(({ outside }) => !outside)
    .map(({ track }) => (track && ground.shown[track.index] ? "occupied" : "unlit"));
}

function change<Item extends object>(
  list: Item[],
  owner: { index: number } | undefined,
  values: Partial<Item>,
): void {
  Object.assign((owner && list[owner.index]) ?? {}, values);
}

function follow(
  box: Box,
  { indications, ground, crossings }: TraceFrame,
  lies: Lies,
  event: RecordedEvent,
): void {
  const { kind, id = "", state = "", section, fault } = event;
  if (kind === "signal") {
    const signal = byId(box.signals, id);
    if (!signal) return;
    ground.aspects[signal.index] = state as Aspect;
    change(indications.signals, signal, {
      shows: state === "dark" ? "dark" : state === restingAspect(signal) ? "on" : "off",
    });
  } else if (kind === "route") {
    const route = byId(box.routes, id);
    if (route && state !== "released")
      change(indications.signals, route.entrance, { setTo: state === "set" ? route.exitId : null });
  } else if (kind === "points") {
    const lie = state === "normal" || state === "reverse" ? state : null;
    change(indications.points, byId(box.points, id), { detected: lie });
    change(ground.points, byId(box.points, id), {
      share: lie ? Number(lie === "reverse") : 0.5,
      note: state,
    });
  } else if (kind === "track") {
    const track = byId(box.tracks, id);
    if (track) ground.wheels[track.index] = state === "occupied";
  } else if (kind === "fault" && fault?.startsWith("track-")) {
    if (state === "began" || state === "returned") lies.set(id, fault !== "track-blind");
    else lies.delete(id);
  } else if (kind === "lever") {
    const lever = byId(box.levers, id);
    if (!lever?.workedBy || lever.workedBy === "machine")
      change(indications.levers, lever, { position: state as LeverIndication["position"] });
  } else if (kind === "instrument") {
    const position = state as BlockIndication["accepting"];
    change(
      indications.blocks,
      byId(box.neighbours, id),
      section === "rear" ? { accepting: position } : { sending: position },
    );
  } else if (kind === "crossing") {
    const phase = state as TraceFrame["crossings"][number]["phase"];
    const lowered = phase === "down" ? 1 : phase === "lowering" || phase === "raising" ? 0.5 : 0;
    change(crossings, byId(box.crossings, id), { phase, lowered });
    change(indications.crossings, byId(box.crossings, id), { raised: lowered === 0 });
  }
}
