import { clockText } from "../../common/clock.ts";
import { byId, listed } from "../../common/lists.ts";
import { secondsIn } from "../../common/units.ts";
import { blockRefusal } from "../../interlocking/block/instruments.ts";
import { isBackLocked } from "../../interlocking/frame/back-locks.ts";
import { frameOf, heldFromOutside } from "../../interlocking/frame/levers.ts";
import { leverBlocks } from "../../interlocking/frame/locking.ts";
import {
  blockState,
  crossingState,
  isClear,
  isPulled,
  leverState,
  pointsState,
  trackState,
} from "../../interlocking/interlocking.ts";
import { heldAtDanger, routeSetFrom } from "../../interlocking/routes/aspects.ts";
import { admit } from "../../interlocking/routes/conflicts.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Crossing } from "../../layout/box/crossing.ts";
import { postAhead } from "../../layout/box/roads.ts";
import {
  type Aspect,
  type Lever,
  restingAspect,
  type Signal,
  stopsTrains,
} from "../../layout/box/signalling.ts";
import { type Neighbour, otherLie, type Points, type TrackCircuit } from "../../layout/box/track.ts";
import type { Target } from "../../layout/faults/catalogue.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import type { Part } from "../../presenting/views/shift-view.ts";
import { heldText } from "../../presenting/words/advice-words.ts";
import { faultText } from "../../presenting/words/event-words.ts";
import { capitalised, POSITION_NAMES, routeName } from "../../presenting/words/names.ts";
import { explainRefusal } from "../../presenting/words/refusals/explain.ts";
import { bladesOf, liesOn } from "../../railway/blades.ts";
import { groundOf } from "../../railway/crossing/barriers.ts";
import { linesideOf } from "../../railway/lineside.ts";
import { isOn } from "../../railway/trains/axles.ts";
import { hasDriver, serviceOf } from "../../railway/trains/train.ts";
import type { ShiftRefusal } from "../../shift/perform.ts";
import type { Shift } from "../../shift/shift.ts";
import { targetOf } from "../../wiring/set-fault.ts";
import { passesDetector } from "../../wiring/wiring.ts";
import { type Account, accountKey } from "../trace/trace.ts";
import type { History } from "./history.ts";

/** Why is it like this? Each answer rests on others, down to a command, a train or a fault. */

export type Explainable = Signal | Lever | Points | TrackCircuit | Crossing | Neighbour;

type Reason = Account | Explainable;

function fact(text: string, ...reasons: Reason[]): Account {
  return { text, because: reasons.map((reason) => ("kind" in reason ? accountKey(reason) : reason)) };
}

export function subjectsOf(box: Box): Explainable[] {
  return [...box.signals, ...box.levers, ...box.points, ...box.tracks, ...box.crossings, ...box.neighbours];
}

function subjectOf({ box }: Shift, { kind, id }: Part): Explainable | undefined {
  const lists: Partial<Record<Part["kind"], Explainable[]>> = {
    signal: box.signals,
    lever: box.levers,
    points: box.points,
    track: box.tracks,
    crossing: box.crossings,
    instrument: box.neighbours,
    bell: box.neighbours,
  };
  return byId(lists[kind] ?? [], id);
}

export function accountOf(history: History, subject: Explainable): Account {
  const account = (): Account => {
    switch (subject.kind) {
      case "signal":
        return ofSignal(history, subject);
      case "lever":
        return ofLever(history, subject);
      case "points":
        return ofPoints(history, subject);
      case "track":
        return ofTrack(history, subject);
      case "crossing":
        return ofCrossing(history, subject);
      case "neighbour":
        return ofBlock(history, subject);
    }
  };
  const { text, because } = account();
  return { text, because: [...faultsOn(history.shift, subject), ...because] };
}

function timeOf({ scenario }: Shift, seconds: number): string {
  return clockText(scenario.startS + seconds);
}

function since({ shift, latest }: History, kind: string, id: string): string {
  const change = latest.get(`${kind} ${id}`);
  return change && change.at > 0 ? `, since ${timeOf(shift, change.at)}` : "";
}

function faultsOn(shift: Shift, target: Target): Account[] {
  const faults = shift.staff.faults.begun.filter(
    (fault) => fault.inForce && targetOf(shift.staff, fault) === target,
  );
  return faults.map(({ kind, id, sinceTick }) =>
    fact(`A fault began at ${timeOf(shift, secondsIn(sinceTick))}: ${faultText(kind, headcodeOf(id))}.`),
  );
}

const GIVEN_BY = {
  signaller: "The signaller",
  auto: "The automatic signaller",
  instructor: "The instructor",
  script: "The script",
  recorded: "The signaller",
};

/** The command behind the last event of a kind, if one was given in that tick. */
function commandBehind(
  { shift, latest, commands }: History,
  kind: string,
  id: string,
  named: string,
): Account[] {
  const event = latest.get(`${kind} ${id}`);
  const command = event && commands.get(event.at)?.findLast(({ text }) => text.split(" ").includes(named));
  return event && command
    ? [fact(`${GIVEN_BY[command.by]} gave “${command.text}” at ${timeOf(shift, event.at)}.`)]
    : [];
}

function fromRefusal(shift: Shift, refusal: ShiftRefusal): Account {
  const { why, culprits } = explainRefusal(refusal);
  return fact(why, ...culprits.flatMap((part) => subjectOf(shift, part) ?? []));
}

const ASPECTS: Record<Aspect, string> = {
  danger: "is at danger",
  caution: "is at caution",
  "preliminary-caution": "shows two yellows",
  clear: "is clear",
  dark: "is dark",
};

function ofSignal(history: History, signal: Signal): Account {
  const { shift } = history;
  const { aspect } = linesideOf(shift.railway, signal);
  const text = `Signal ${signal.id} ${ASPECTS[aspect]}${since(history, "signal", signal.id)}.`;
  if (signal.worked === "fixed") return fact(text, fact("It is fixed."));
  return fact(
    text,
    ...(signal.head === "semaphore"
      ? behindArm(shift, signal, aspect)
      : behindLight(history, signal, aspect)),
  );
}

function behindArm({ interlocking, railway }: Shift, signal: Signal, aspect: Aspect): Reason[] {
  const levers = [...(signal.lever ? [signal.lever] : []), ...signal.slots];
  if (aspect !== restingAspect(signal)) return levers;
  const wrong = signal.detects.filter((setting) => !passesDetector(railway, setting));
  const unpulled = levers.filter((lever) => !isPulled(interlocking, lever));
  return unpulled.length > 0
    ? unpulled
    : wrong.map(({ points }) => fact(`The detector at points ${points.id} stops its wire.`, points));
}

function behindLight(history: History, signal: Signal, aspect: Aspect): Reason[] {
  const { shift } = history;
  const { interlocking, railway } = shift;
  const ahead =
    postAhead(
      signal.post.leg,
      liesOn(railway),
      (post) => post !== signal.post && stopsTrains(post, false),
    )?.signals.slice(0, 1) ?? [];
  if (signal.role === "distant") return [fact("It follows the stop signal ahead.", ...ahead)];
  const route = routeSetFrom(interlocking, signal);
  if (!route) {
    const levers = signal.routes.flatMap(({ lever }) => lever ?? []);
    const cancelled = signal.routes.flatMap(({ id }) => commandBehind(history, "put-back", id, signal.id));
    return [fact("No route is set from it.", ...levers, ...cancelled)];
  }
  const set =
    signal.worked === "automatic"
      ? fact("It works automatically.")
      : fact(
          `${capitalised(routeName(route))} is set.`,
          ...(route.lever ? [route.lever] : commandBehind(history, "set", route.id, signal.id)),
        );
  const held = heldAtDanger(interlocking, route);
  if (!held) return [set, ...(aspect === "clear" || aspect === "danger" ? [] : ahead)];
  const holder =
    "points" in held
      ? held.points
      : "track" in held
        ? held.track
        : "signal" in held
          ? held.signal
          : "crossing" in held
            ? held.crossing
            : null;
  // What made the route look used, and whatever would hold the signal even if it were set again.
  const occupied = held.kind === "used" ? route.tracks.filter((track) => !isClear(interlocking, track)) : [];
  return [fact(`${capitalised(heldText(held))}.`, ...(holder ? [holder] : occupied)), set];
}

function ofLever(history: History, lever: Lever): Account {
  const { shift } = history;
  const { interlocking } = shift;
  const { lie, checked, stroke } = leverState(interlocking, lever);
  const position = stroke
    ? `${stroke}ed`
    : checked
      ? "caught on its lock"
      : lie === "normal"
        ? "normal"
        : "reversed";
  const text = `Lever ${lever.id} is ${position}${since(history, "lever", lever.id)}.`;
  const mover = lever.calledBy ? [lever.calledBy.lever] : commandBehind(history, "lever", lever.id, lever.id);
  const theirs =
    lever.workedBy && lever.workedBy !== "machine" && mover.length === 0
      ? [fact(`${lever.workedBy.name} works it.`)]
      : [];
  const move = { lever, lie: otherLie(lie) };
  const blocks = leverBlocks(frameOf(interlocking), move);
  const refusals: (ShiftRefusal | null)[] = [
    lie === "reverse" && isBackLocked(interlocking, lever) ? { kind: "back-locked", lever } : null,
    blocks.length > 0 ? { kind: "lever-locked", move, blocks, freedBy: null } : null,
    heldFromOutside(interlocking, move),
  ];
  return fact(
    text,
    ...mover,
    ...theirs,
    ...refusals.flatMap((refusal) => (refusal ? fromRefusal(shift, refusal) : [])),
  );
}

function ofPoints(history: History, points: Points): Account {
  const { shift } = history;
  const { interlocking, railway } = shift;
  const { burst, clipped, phase, lie } = bladesOf(railway, points);
  const { called, position } = pointsState(interlocking, points);
  const state = burst
    ? "have been run through"
    : clipped
      ? `are clipped ${lie}`
      : phase === "rest"
        ? `lie ${lie}`
        : `are on their way to ${called}`;
  const text = `Points ${points.id} ${state}${since(history, "points", points.id)}.`;
  if (points.lever) return fact(text, points.lever);
  const admission = admit(interlocking, {
    claims: [{ legs: [], settings: [{ points, lie: otherLie(called) }] }],
    route: null,
    maySwing: false,
  });
  const free = fact(
    position === "centre"
      ? `They were last called ${called}, and are free to move.`
      : `Their switch is at ${position}.`,
  );
  return fact(text, "refusal" in admission ? fromRefusal(shift, admission.refusal) : free);
}

function ofTrack(history: History, track: TrackCircuit): Account {
  const { shift } = history;
  const { interlocking, railway } = shift;
  const { occupied, provedClear } = trackState(interlocking, track);
  const trains = railway.state.trains.filter((train) => isOn(railway, train, track.segments));
  const on = listed(
    trains.map((train) => `${hasDriver(train) ? "" : "The rear of "}${serviceOf(railway, train).id}`),
  );
  const shows = occupied ? "occupied" : provedClear ? "clear" : "clear, but not yet for two seconds";
  return fact(
    `Track circuit ${track.id} shows ${shows}.`,
    fact(on ? `${on} is on it${since(history, "track", track.id)}.` : "No train is on it."),
  );
}

function ofCrossing(history: History, crossing: Crossing): Account {
  const { shift } = history;
  const { trains, nonStopping } = crossingState(shift.interlocking, crossing);
  const counted = trains
    .flat()
    .map(({ stopping, stage }) =>
      fact(
        `Its controls have counted in a ${stopping ? "stopping" : "non-stopping"} train, which has ${stage === "warned" ? "not yet struck in" : "struck in"}.`,
      ),
    );
  const idle = fact(`No train is counted in, and ${nonStopping ? "non-stopping" : "stopping"} is selected.`);
  return fact(
    `${crossing.name} crossing is ${groundOf(shift.railway, crossing).phase}${since(history, "crossing", crossing.id)}.`,
    ...(counted.length > 0 ? counted : [idle]),
  );
}

function ofBlock(history: History, neighbour: Neighbour): Account {
  const { shift } = history;
  const { accepting, sending } = blockState(shift.interlocking, neighbour);
  const { rear, ahead } = neighbour.block ?? {};
  const dials = [
    rear && `${POSITION_NAMES[accepting]} for trains coming`,
    ahead && `${POSITION_NAMES[sending]} for trains going`,
  ].flatMap((dial) => dial ?? []);
  const refusal =
    rear && blockRefusal(shift.interlocking, neighbour, accepting === "normal" ? "line-clear" : "normal");
  const text = `The ${neighbour.name} block is at ${listed(dials)}${since(history, "instrument", neighbour.id)}.`;
  return fact(
    text,
    ...commandBehind(history, "instrument", neighbour.id, neighbour.id),
    ...(refusal ? [fromRefusal(shift, refusal)] : []),
  );
}
