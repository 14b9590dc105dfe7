import type { Box, Control, Equipment } from "../box/box.ts";
import { InputError } from "../input/input-error.ts";
import { byId, listed } from "../lists.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { Command, FaultKind } from "./command.ts";

/** What a command can name. */
export interface Vocabulary {
  box: Box;
  scenario: Scenario;
}

/** Takes the next word of a command and checks it. */
interface Words {
  id(list: readonly { id: string }[], what: string): string;
  oneOf<T extends string>(options: readonly T[]): T;
}

export const FAULTS_ON: Record<FaultKind, (box: Box) => [Equipment[], string]> = {
  "track-occupied": (box) => [box.tracks, "track circuit"],
  "points-stuck": (box) => [box.points, "set of points"],
  "lamp-out": (box) => [box.signals.filter(({ head }) => head !== "semaphore"), "colour-light signal"],
  "indicator-out": (box) => [
    box.signals.filter(({ routes }) => routes.some(({ indicator }) => indicator !== null)),
    "signal with a junction indicator",
  ],
};

type Reader = (words: Words, vocabulary: Vocabulary) => Command;

const lever =
  (verb: "pull" | "restore"): Reader =>
  (words, { box }) => ({ verb, lever: words.id(box.levers, "lever") });

const collar =
  (verb: "collar" | "uncollar"): Reader =>
  (words, { box }) => ({ verb, control: words.id(controlsOf(box), "lever, button or switch") });

const fault =
  (verb: "fault" | "mend"): Reader =>
  (words, { box }) => {
    const kind = words.oneOf(Object.keys(FAULTS_ON) as FaultKind[]);
    return { verb, fault: kind, on: words.id(...FAULTS_ON[kind](box)) };
  };

const READERS: Record<Command["verb"], Reader> = {
  route: (words, { box }) => ({
    verb: "route",
    entrance: words.id(box.signals, "signal"),
    exit: words.id([...box.signals, ...box.lines], "signal or line"),
  }),
  cancel: (words, { box }) => ({ verb: "cancel", signal: words.id(box.signals, "signal") }),
  auto: (words, { box }) => ({
    verb: "auto",
    signal: words.id(box.signals, "signal"),
    setting: words.oneOf(["on", "off"]),
  }),
  switch: (words, { box }) => ({
    verb: "switch",
    points: words.id(box.points, "set of points"),
    position: words.oneOf(["normal", "centre", "reverse"]),
  }),
  pull: lever("pull"),
  restore: lever("restore"),
  collar: collar("collar"),
  uncollar: collar("uncollar"),
  authorise: (words, { scenario }) => ({ verb: "authorise", train: words.id(scenario.services, "train") }),
  fault: fault("fault"),
  mend: fault("mend"),
};

/** Everything that can wear a collar. */
export function controlsOf(box: Box): Control[] {
  return [
    ...box.levers,
    ...box.signals.filter(({ worked }) => worked === "panel"),
    ...box.points.filter((points) => points.lever === null),
  ];
}

export function parseCommand(text: string, vocabulary: Vocabulary): Command {
  const rest = text.trim().split(/\s+/).filter(Boolean);
  const take = (wanted: string): string => rest.shift() ?? fail(`"${text.trim()}" needs ${wanted}`);
  const words: Words = {
    id(list, what) {
      const word = take(`the id of a ${what}`);
      return byId(list, word)?.id ?? fail(`${vocabulary.box.name} has no ${what} called ${word}`);
    },
    oneOf(options) {
      const word = take(listed(options, "or"));
      return (
        options.find((option) => option === word.toLowerCase()) ??
        fail(`expected ${listed(options, "or")}, not "${word}"`)
      );
    },
  };
  const command = READERS[words.oneOf(Object.keys(READERS) as Command["verb"][])](words, vocabulary);
  return rest.length === 0 ? command : fail(`"${rest.join(" ")}" is left over after the command`);
}

function fail(problem: string): never {
  throw new InputError(problem);
}
