import { at, listed } from "../../common/lists.ts";
import type { BoxView, LineView } from "../../presenting/views/box-view.ts";
import type { ShiftView } from "../../presenting/views/shift-view.ts";

/** All that the diagram, frame and window show, for someone who cannot see them. */

export interface Passage {
  heading: string;
  sentences: string[];
}

function signalWords(box: BoxView, view: ShiftView, index: number): string {
  const { id, role } = at(box.signals, index);
  const { shows, setTo, auto, collared, releasingS } = at(view.signals, index);
  const kind = { stop: "Signal", distant: "Distant", shunt: "Shunt signal" }[role];
  const resting = role === "distant" ? "at caution" : "at danger";
  return `${[
    `${kind} ${id} is ${{ on: resting, off: "off", dark: "dark" }[shows]}`,
    setTo && `set to ${setTo}`,
    auto && "working automatically",
    releasingS !== null && `approach locked for ${releasingS} seconds`,
    collared && "collared",
  ]
    .filter(Boolean)
    .join(", ")}.`;
}

function partWords(box: BoxView, view: ShiftView, { kind, index }: LineView["parts"][number]): string {
  switch (kind) {
    case "track":
      return `${at(box.tracks, index).id} is ${view.occupied[index] ? "occupied" : "clear"}.`;
    case "points":
      return `Points ${at(box.points, index).id} are ${at(view.points, index).detected ?? "out of correspondence"}.`;
    case "berth": {
      const trains = at(view.berths, index);
      return trains.length > 0 ? `${listed(trains)} ${trains.length > 1 ? "are" : "is"} approaching.` : "";
    }
    case "signal":
      return signalWords(box, view, index);
  }
}

/** What can be seen of a train. It is said as the train passes, since it will not be there to ask about. */
export function passingWords({ window: { vehicles } }: Pick<ShiftView, "window">): string[] {
  return [
    vehicles.length > 0 && "A train is in sight.",
    vehicles.some(({ tailLamp, tailLampOut }) => tailLamp && !tailLampOut) &&
      "The passing train's tail lamp can be seen.",
    vehicles.some(({ tailLamp, tailLampOut }) => tailLamp && tailLampOut) &&
      "The passing train has a tail lamp, but it is not alight.",
    vehicles.some(({ doorOpen }) => doorOpen) && "A door is open.",
  ].filter((sentence) => sentence !== false);
}

export function windowWords(box: BoxView, { window }: Pick<ShiftView, "window">): string[] {
  const off = box.signals.filter(
    ({ role }, index) =>
      role !== "distant" && ![undefined, null, "danger", "dark"].includes(window.aspects[index]),
  );
  return [
    ...(window.visibilityM === null ? [] : ["It is foggy."]),
    ...(window.vehicles.length > 0 ? passingWords({ window }) : ["No train is in sight."]),
    ...(off.length > 0 ? [`Seen to be off: ${listed(off.map(({ id }) => id))}.`] : []),
  ];
}

function leverWords({ levers }: BoxView, view: ShiftView): string[] {
  const over = levers.flatMap(({ id, name, room }, index) => {
    const { position } = at(view.levers, index);
    const lies = {
      reverse: "reversed",
      push: "pushed",
      pull: "pulled",
      checked: "on its back lock",
      normal: null,
    }[position];
    return lies && (room === "box" || view.aided) ? `${id}, ${name}, is ${lies}.` : [];
  });
  return levers.length === 0 || over.length > 0 ? over : ["All are normal."];
}

function blockWords({ neighbours }: BoxView, view: ShiftView): string[] {
  return neighbours.flatMap(({ name, rear, ahead }, index) => {
    const { accepting, sending } = at(view.blocks, index);
    return [rear && `From ${name}: ${accepting}.`, ahead && `To ${name}: ${sending}.`].flatMap(
      (sentence) => sentence?.replace(/-(?=[^:]*$)/g, " ") ?? [],
    );
  });
}

function directionWords({ singleLines = [] }: BoxView, view: ShiftView): string[] {
  return singleLines.map(({ towards }, index) => {
    const claimed = towards.filter((_, way) => view.directions?.[index]?.[way]);
    return `The line between ${listed(towards)} is ${claimed.length > 0 ? `claimed towards ${listed(claimed)}` : "free"}.`;
  });
}

export function lineInWords(box: BoxView, view: ShiftView): Passage[] {
  const occupied = box.tracks.filter((_, index) => view.occupied[index]).map(({ id }) => id);
  const crossings = box.crossings.map(({ name }, index) => {
    const { raised, powered, alarm } = at(view.crossings, index);
    return `${name} shows ${raised ? "raised" : "working"}${powered ? "" : ", with no power"}${alarm ? ", and its alarm is on" : ""}.`;
  });
  return [
    {
      heading: "Track circuits occupied",
      sentences: box.tracks.length > 0 ? [`${listed(occupied) || "None"}.`] : [],
    },
    { heading: "From the window", sentences: box.window ? windowWords(box, view) : [] },
    { heading: "Block instruments", sentences: blockWords(box, view) },
    { heading: "Single lines", sentences: directionWords(box, view) },
    { heading: "Levers", sentences: leverWords(box, view) },
    { heading: "Level crossings", sentences: crossings },
    ...box.lines.map(({ name, running, parts }) => ({
      heading: `${name}, going ${running === "up" ? "Up" : "Down"}`,
      sentences: parts.map((part) => partWords(box, view, part)).filter(Boolean),
    })),
  ].filter(({ sentences }) => sentences.length > 0);
}
