import { minuteText, parseClock, parseDuration } from "../common/clock.ts";
import { byId, listed } from "../common/lists.ts";
import { TICK_S } from "../common/units.ts";
import { InputError } from "../input/input-error.ts";
import { withoutInvisibles, withPlainHyphens } from "../input/pasted-text.ts";
import { BELL_CODE } from "../layout/bells/rhythm.ts";
import type { Box } from "../layout/box/box.ts";
import { exitPlaceId } from "../layout/box/signalling.ts";
import { AREA, FAULT_KINDS, type FaultKind, targetName, targetsOf } from "../layout/faults/catalogue.ts";
import { type Named, namesOf } from "../layout/scenario/headcodes.ts";
import {
  type Command,
  commandText,
  LONGEST_COMMAND,
  NO_REASON,
  REGISTER_COLUMNS,
  RELIEF_MOVES,
} from "./command.ts";
import { FACT_VALUES, FACTS_OF, FACTS_OF_A_REPEAT, type FactName, type Facts } from "./facts.ts";
import { messagesTo, subjectOf } from "./messages.ts";
import { type Party, partiesOf, SUBJECTS, thingsOf, type Vocabulary } from "./vocabulary.ts";

/** Takes the next word of a command and checks it. */
interface Words {
  next(wanted: string): string;
  item<T extends { id: string }>(list: readonly T[], what: string): T;
  id(list: readonly Named[], what: string): string;
  oneOf<T extends string>(options: readonly T[]): T;
  /** Takes a word if it comes next. */
  skip(word: string): boolean;
  rest(wanted: string): string;
  hasMore(): boolean;
}

type Reader = (words: Words, vocabulary: Vocabulary) => Command;

const lever =
  (verb: "pull" | "push" | "restore"): Reader =>
  (words, { box }) => ({ verb, lever: words.id(box.levers, "lever") });

const collar =
  (verb: "collar" | "uncollar"): Reader =>
  (words, vocabulary) => {
    const control = words.id(vocabulary.box.controls, "lever, button or switch");
    if (!words.skip("for")) return { verb, control };
    return {
      verb,
      control,
      reason: words.id([{ id: NO_REASON }, ...thingsOf(vocabulary)], "place, train or piece of equipment"),
    };
  };

function faultAndTarget(words: Words, vocabulary: Vocabulary): { fault: FaultKind; on: string } {
  const fault = words.oneOf(FAULT_KINDS);
  const targets = targetsOf(fault, vocabulary);
  if (targets[0] !== AREA) return { fault, on: words.id(targets, targetName(fault)) };
  words.skip(AREA.id);
  return { fault, on: AREA.id };
}

const MOST_LISTED = 8;
const LONGEST_WAIT_S = 86_400;

function duration(words: Words): number {
  const word = words.next("a time such as 5m");
  const seconds = parseDuration(word) ?? 0;
  return seconds >= TICK_S && seconds <= LONGEST_WAIT_S
    ? seconds
    : fail(`expected a time such as 5m, up to a day, not "${word}"`);
}

const fault: Reader = (words, vocabulary) => ({
  verb: "fault",
  ...faultAndTarget(words, vocabulary),
  intermittent: words.skip("intermittent"),
  forS: words.skip("for") ? duration(words) : null,
  afterS: words.skip("after") ? duration(words) : 0,
  when: words.skip("when") ? words.rest("an event, such as track BZ occupied").toLowerCase() : null,
});

const bell =
  (verb: "bell" | "ring"): Reader =>
  (words, { box }) => {
    const neighbour = words.id(box.neighbours, "neighbour");
    const code = words.next("a code such as 3-1").replaceAll(".", "-");
    return BELL_CODE.test(code)
      ? { verb, neighbour, code }
      : fail(`a bell code is written like 3-1, not "${code}"`);
  };

function partyIn(words: Words, vocabulary: Vocabulary): Party {
  return words.item(partiesOf(vocabulary), "neighbour, train or office");
}

function factValue(words: Words, name: FactName, vocabulary: Vocabulary): string {
  const { box, scenario } = vocabulary;
  const kind = FACT_VALUES[name];
  switch (kind) {
    case "number": {
      const word = words.next(`a number for ${name}`);
      return /^\d{1,6}$/.test(word)
        ? String(Number(word))
        : fail(`expected a number for ${name}, not "${word}"`);
    }
    case "protection":
      return words
        .next("signals or boxes, joined by commas")
        .split(",")
        .map(
          (id) =>
            (
              byId([...box.signals, ...box.neighbours], id) ??
              fail(`${box.name} has no signal or neighbour called ${id}`)
            ).id,
        )
        .join(",");
    case "limit":
      return words.id([...box.signals, ...box.neighbours, ...box.lines], "signal, neighbour or line");
    case "anything":
      return words.id(
        [...thingsOf(vocabulary), ...SUBJECTS.bell[1](vocabulary)],
        "place, train, piece of equipment or bell code",
      );
    case "train":
      return words.id(scenario.services, "train");
    case "site":
    case "signal":
      return words.id(SUBJECTS[kind][1](vocabulary), SUBJECTS[kind][0]);
    default:
      return words.oneOf(kind);
  }
}

function factsIn(words: Words, allowed: readonly FactName[], vocabulary: Vocabulary): { facts?: Facts } {
  if (!words.skip("saying")) return {};
  const facts: Facts = {};
  while (allowed.length > 0 && words.hasMore()) {
    const name = words.oneOf(allowed);
    if (facts[name]) fail(`${name} is given twice`);
    facts[name] = factValue(words, name, vocabulary);
  }
  return { facts };
}

const phone: Reader = (words, vocabulary) => {
  const party = partyIn(words, vocabulary);
  const message = words.oneOf(messagesTo(party.kind).map(([each]) => each));
  const subject = subjectOf(party.kind, message);
  const about = subject && words.id(SUBJECTS[subject][1](vocabulary), SUBJECTS[subject][0]);
  return {
    verb: "phone",
    party: party.id,
    message,
    about,
    ...factsIn(words, FACTS_OF[message] ?? [], vocabulary),
  };
};

const enter: Reader = (words, { scenario }) => {
  const train = words.id(scenario.services, "train");
  const column = words.oneOf(REGISTER_COLUMNS);
  const time = words.next("a time such as 07:45");
  return {
    verb: "enter",
    train,
    column,
    time: minuteText(parseClock(time) ?? fail(`expected a time such as 07:45, not "${time}"`)),
  };
};

function namedLineEnds({ routes }: Box): { id: string }[] {
  return routes.flatMap((route) => (route.exitId === exitPlaceId(route) ? [] : { id: route.exitId }));
}

const READERS: Record<Command["verb"], Reader> = {
  route: (words, { box }) => ({
    verb: "route",
    entrance: words.id(box.signals, "signal"),
    exit: words.id([...box.signals, ...box.lines, ...namedLineEnds(box)], "signal or line"),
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
  push: lever("push"),
  restore: lever("restore"),
  collar: collar("collar"),
  uncollar: collar("uncollar"),
  detonators: (words, { box }) => ({
    verb: "detonators",
    placer: words.id(box.placers, "detonator placer"),
    setting: words.oneOf(["on", "off"]),
  }),
  select: (words, { box }) => ({
    verb: "select",
    crossing: words.id(box.crossings, "level crossing"),
    mode: words.oneOf(["stopping", "non-stopping"]),
  }),
  bell: bell("bell"),
  block: (words, { box }) => ({
    verb: "block",
    neighbour: words.id(box.neighbours, "neighbour"),
    position: words.oneOf(["normal", "line-clear", "train-on-line"]),
  }),
  release: (words, { box }) => ({ verb: "release", neighbour: words.id(box.neighbours, "neighbour") }),
  relieve: (words) => ({ verb: "relieve", move: words.oneOf(RELIEF_MOVES) }),
  phone,
  answer: () => ({ verb: "answer" }),
  "repeat-back": (words, vocabulary) => ({
    verb: "repeat-back",
    ...factsIn(words, FACTS_OF_A_REPEAT, vocabulary),
  }),
  confirm: () => ({ verb: "confirm" }),
  correct: () => ({ verb: "correct" }),
  "hang-up": () => ({ verb: "hang-up" }),
  "hand-in": () => ({ verb: "hand-in" }),
  "sign-on": () => ({ verb: "sign-on" }),
  "sign-off": () => ({ verb: "sign-off" }),
  "block-switch": (words) => ({ verb: "block-switch", setting: words.oneOf(["out", "in"]) }),
  register: (words) => ({ verb: "register", keeper: words.oneOf(["self-filling", "by-hand"]) }),
  enter,
  note: (words) => ({ verb: "note", text: words.rest("something to write") }),
  fault,
  mend: (words, vocabulary) => ({ verb: "mend", ...faultAndTarget(words, vocabulary) }),
  delay: (words, { scenario }) => ({
    verb: "delay",
    train: words.id(scenario.services, "train"),
    byS: duration(words),
  }),
  "add-train": (words, { scenario }) => ({
    verb: "add-train",
    train: words.id(
      scenario.services.filter(({ special }) => special),
      "special train",
    ),
  }),
  tell: (words) => ({ verb: "tell", text: words.rest("a message") }),
  bookmark: (words) => ({ verb: "bookmark", text: words.rest("a note") }),
  play: (words, vocabulary) => ({
    verb: "play",
    party: partyIn(words, vocabulary).id,
    setting: words.oneOf(["on", "off"]),
  }),
  ring: bell("ring"),
  speak: (words, vocabulary) => ({
    verb: "speak",
    party: partyIn(words, vocabulary).id,
    text: words.rest("something to say"),
  }),
  reply: () => ({ verb: "reply" }),
};

export function parseCommand(text: string, vocabulary: Vocabulary): Command {
  const rest = text.trim().split(/\s+/).filter(Boolean);
  const take = (wanted: string): string => rest.shift() ?? fail(`"${text.trim()}" needs ${wanted}`);
  const words: Words = {
    next: (wanted) => withPlainHyphens(withoutInvisibles(take(wanted))),
    item(list, what) {
      const word = words.next(`the id of a ${what}`);
      const others = (): string =>
        list.length > 0 && list.length <= MOST_LISTED
          ? `; try ${listed(
              list.map(({ id }) => id),
              "or",
            )}`
          : "";
      return byId(list, word) ?? fail(`${vocabulary.box.name} has no ${what} called ${word}${others()}`);
    },
    id: (list, what) => words.item(namesOf(list), what).id,
    oneOf(options) {
      const word = words.next(listed(options, "or"));
      return (
        options.find((option) => option === word.toLowerCase()) ??
        fail(`expected ${listed(options, "or")}, not "${word}"`)
      );
    },
    skip: (word) => rest[0]?.toLowerCase() === word && rest.shift() !== undefined,
    hasMore: () => rest.length > 0,
    rest: (wanted) => [take(wanted), ...rest.splice(0)].join(" "),
  };
  const command = READERS[words.oneOf(Object.keys(READERS) as Command["verb"][])](words, vocabulary);
  if (rest.length > 0) fail(`"${rest.join(" ")}" is left over after the command`);
  return commandText(command).length <= LONGEST_COMMAND
    ? command
    : fail(`a command can have at most ${LONGEST_COMMAND} letters`);
}

function fail(problem: string): never {
  throw new InputError(problem);
}
