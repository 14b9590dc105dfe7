import { partiesOf, type Vocabulary } from "../../commands/vocabulary.ts";
import { byId, listed } from "../../common/lists.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Named } from "../../layout/scenario/headcodes.ts";
import { namesOf } from "../../layout/scenario/headcodes.ts";
import type { ShiftEvent } from "../../shift/shift.ts";

/** Cues that no event can ever fit, and equipment to outline that is not there. */

type Subjects = (vocabulary: Vocabulary) => readonly Named[];
type StateOf<Kind> = ShiftEvent extends infer Event
  ? Event extends { kind: Kind; state: infer State extends string }
    ? State
    : never
  : never;
type Entry<Kind> = { ids?: Subjects; states?: Record<StateOf<Kind>, 0> };

const inBox =
  (list: { [List in keyof Box]: Box[List] extends readonly Named[] ? List : never }[keyof Box]): Subjects =>
  ({ box }) =>
    box[list];
const trains = { ids: (({ scenario }) => namesOf(scenario.services)) satisfies Subjects };
const neighbours = { ids: inBox("neighbours") };
const parties = { ids: partiesOf };

/** Every kind of event, with what its id names and, where they are few, its states. */
const EVENTS: { [Kind in ShiftEvent["kind"]]: Entry<Kind> } = {
  signal: {
    ids: inBox("signals"),
    states: { danger: 0, caution: 0, "preliminary-caution": 0, clear: 0, dark: 0 },
  },
  points: { ids: inBox("points"), states: { normal: 0, reverse: 0, moving: 0 } },
  blades: { ids: inBox("points"), states: { started: 0, closed: 0 } },
  track: { ids: inBox("tracks"), states: { occupied: 0, clear: 0 } },
  treadle: { ids: inBox("treadles"), states: { struck: 0 } },
  crossing: {
    ids: inBox("crossings"),
    states: { open: 0, amber: 0, red: 0, lowering: 0, down: 0, raising: 0 },
  },
  route: { ids: inBox("routes"), states: { set: 0, cancelled: 0, "approach-locked": 0, released: 0 } },
  lever: { ids: inBox("levers"), states: { normal: 0, reverse: 0, push: 0, pull: 0, checked: 0 } },
  instrument: { ...neighbours, states: { normal: 0, "line-clear": 0, "train-on-line": 0 } },
  train: {
    ...trains,
    states: {
      ...{
        described: 0,
        held: 0,
        entered: 0,
        arrived: 0,
        departed: 0,
        reversed: 0,
        formed: 0,
        stabled: 0,
        left: 0,
      },
      ...{ misrouted: 0, "missed-call": 0, waiting: 0, "wrong-road": 0, "signal-replaced": 0, overran: 0 },
      ...{
        divided: 0,
        joined: 0,
        shunting: 0,
        "no-signal": 0,
        authorised: 0,
        sliding: 0,
        "emergency-brake": 0,
        "came-to-rest": 0,
        "setting-back": 0,
        "set-back": 0,
      },
    },
  },
  ...{ aws: trains, spad: trains, "run-through": trains, divided: trains, entry: trains, stuck: trains },
  ...{ detonator: trains, "aws-brake": trains, tripped: trains, "wrong-line": trains },
  ...{ "bell-sent": neighbours, "bell-heard": neighbours, block: neighbours, release: neighbours },
  ...{ said: parties, heard: parties, repeated: parties, ringing: parties, "not-repeated": parties },
  ...{
    derailment: {},
    collision: {},
    "crossing-collision": {},
    car: {},
    "crossing-alarm": {},
    selection: {},
  },
  ...{
    "relieving-instrument": {},
    blockage: {},
    reminder: {},
    form: {},
    fault: {},
    refused: {},
    register: {},
    note: {},
    "handed-in": {},
  },
  ...{ bookmark: {}, "instructor-message": {}, "instructor-delay": {}, "instructor-special": {} },
  ...{ "part-taken": {}, "part-given-up": {} },
  handover: { states: { "signed-on": 0, "signed-off": 0 } },
  "block-switch": { states: { out: 0, in: 0 } },
};

/** Why a pattern such as `track BZ occupied` can never be met. Null if it can. */
export function cueProblem(pattern: string, vocabulary: Vocabulary): string | null {
  const [kind = "", id, state] = pattern.toLowerCase().trim().split(/\s+/);
  const never = `"${pattern}" can never happen:`;
  if (!Object.hasOwn(EVENTS, kind)) return `${never} there is no kind of event called ${kind}`;
  const { ids, states } = EVENTS[kind as ShiftEvent["kind"]];
  if (id !== undefined && ids && !byId(ids(vocabulary), id))
    return `${never} nothing of that kind is called ${id}`;
  return state !== undefined && states && !Object.hasOwn(states, state)
    ? `${never} try ${listed(Object.keys(states), "or")}`
    : null;
}

const SHOWN: Record<string, Subjects> = {
  ...{ lever: inBox("levers"), signal: inBox("signals"), points: inBox("points"), track: inBox("tracks") },
  ...{
    treadle: inBox("treadles"),
    crossing: inBox("crossings"),
    bell: neighbours.ids,
    instrument: neighbours.ids,
  },
};

/** The screen finds what to outline by its exact id. */
export function showProblem(name: string, vocabulary: Vocabulary): string | null {
  const [kind = "", id = ""] = name.split(" ");
  const things = SHOWN[kind]?.(vocabulary);
  const found = things && byId(things, id);
  if (!things || found?.id === id) return null;
  return found
    ? `write "${kind} ${found.id}", as the box does, for it to be outlined`
    : `there is no ${name} to outline`;
}
