import { CONTROL, driverOf, GANGER, type Party } from "../../commands/vocabulary.ts";
import { at, include, remove } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { AREA, type FaultKind } from "../../layout/faults/catalogue.ts";
import { trainsAt } from "../../railway/changing-boxes.ts";
import { serviceOf } from "../../railway/trains/train.ts";
import type { Fault } from "../../wiring/faults.ts";
import { type Staff, tickOf } from "../staff.ts";
import { ringBox } from "../telephone/callers.ts";
import type { Topic } from "../telephone/speech.ts";
import { enter, entryFor, noteDone, type OccurrenceKind, strikeOut } from "./occurrence-book.ts";

/** Trouble that the box cannot see is rung in by whoever can, and so is its end. */

interface Report {
  from: Party;
  /** Assumed: how long it takes someone to find it and reach a telephone. */
  afterS: number;
  topic: Topic;
  cleared: Topic | null;
}

const GUARD: Party = { ...CONTROL, name: "Guard" };
const MOTORIST: Party = { ...CONTROL, name: "Crossing telephone" };

const REPORTS: Partial<Record<FaultKind, Report>> = {
  obstruction: { from: CONTROL, afterS: 20, topic: "obstruction", cleared: "line-clear-again" },
  "bridge-strike": { from: CONTROL, afterS: 30, topic: "bridge-struck", cleared: "line-clear-again" },
  "vehicle-on-crossing": {
    from: MOTORIST,
    afterS: 20,
    topic: "vehicle-stalled",
    cleared: "line-clear-again",
  },
  "current-off": { from: CONTROL, afterS: 20, topic: "current-tripped", cleared: "current-restored" },
  "neighbour-silent": { from: CONTROL, afterS: 360, topic: "cannot-raise", cleared: "dealt-with" },
  "line-blockage": { from: GANGER, afterS: 0, topic: "wants-blockage", cleared: "gives-up-blockage" },
  "train-divided": { from: GUARD, afterS: 240, topic: "portion-left", cleared: "portion-removed" },
};

/** What hearing a report puts in the book. */
const ENTRIES: Partial<Record<Topic, OccurrenceKind>> = {
  obstruction: "obstruction",
  "bridge-struck": "obstruction",
  "vehicle-stalled": "obstruction",
  obstructed: "obstruction",
  "current-tripped": "current-off",
  "wants-blockage": "blockage-wanted",
  "portion-left": "train-divided",
  incomplete: "train-divided",
  failed: "train-failed",
  "poor-adhesion": "weather",
  "work-by-telephone": "block-failed",
  "caution-trains": "section-to-caution",
  "no-reply": "no-answer",
  "cannot-raise": "no-answer",
};

/** And what it takes out. */
const ENDS: Partial<Record<Topic, OccurrenceKind[]>> = {
  "line-clear-again": ["obstruction"],
  "current-restored": ["current-off"],
  "gives-up-blockage": ["blockage-wanted", "blockage-granted"],
  "portion-removed": ["train-to-examine", "train-divided", "no-tail-lamp"],
  examined: ["train-to-examine", "no-tail-lamp", "tail-lamp-out", "door-open"],
  "authority-to-move": ["overrun", "running-away"],
  "send-trains": ["section-to-caution"],
  "dealt-with": [
    "train-to-examine",
    "obstruction",
    "train-failed",
    "train-divided",
    "no-answer",
    "current-off",
    "no-tail-lamp",
    "tail-lamp-out",
    "door-open",
  ],
};

/** And what it adds to an entry. */
const FINDINGS: readonly Topic[] = [
  "examined-line",
  "other-lines-clear",
  "other-lines-blocked",
  "spad-account",
  "needs-parts",
];

export function mustBeHeard(topic: Topic): boolean {
  return topic in ENTRIES || topic in ENDS || FINDINGS.includes(topic);
}

export function takeNote({ state: { book } }: Staff, topic: Topic, about: string): void {
  const kind = ENTRIES[topic];
  if (kind) enter(book, kind, kind === "weather" ? AREA.id : about);
  // Control was told of a runaway before its driver could be reached, and has still to hear the account.
  const runaway = topic === "spad-account" && entryFor(book, "running-away", about);
  if (runaway && !runaway.done.includes(topic)) remove(runaway.done, "incident");
  if (FINDINGS.includes(topic)) noteDone(book, about, topic);
  if (topic === "complete" || topic === "examined") include(book.complete, about);
  strikeOut(book, about, ENDS[topic] ?? []);
}

export function ringInReports(staff: Staff): void {
  const { told } = staff.state.book;
  const keyOf = ({ kind, id }: Fault): string => `${kind} ${id}`;
  for (const fault of staff.faults.begun) {
    const report = REPORTS[fault.kind];
    if (!report || told.includes(keyOf(fault)) || !isPlain(staff, fault, report)) continue;
    told.push(keyOf(fault));
    ringBox(staff, report.from, report.topic, fault.id);
  }
  for (const key of told.filter((each) => !staff.faults.begun.some((fault) => keyOf(fault) === each))) {
    const [kind, about = ""] = key.split(" ");
    const { from, cleared } = REPORTS[kind as FaultKind] ?? {};
    remove(told, key);
    if (cleared) ringBox(staff, from === GANGER ? from : CONTROL, cleared, about);
  }
  for (const train of trainsAt(staff)) driverReports(staff, train);
  noticeFineWeather(staff);
}

/** Assumed: enough grip for any train's emergency brake. */
const GOOD_ADHESION = 0.15;

function noticeFineWeather(staff: Staff): void {
  const { weather, trains } = staff.railway.state;
  const { book } = staff.state;
  if (weather.visibilityM !== null || weather.adhesion < GOOD_ADHESION) return;
  for (const { driver } of trains) driver.slid = false;
  if (!weather.warned && !entryFor(book, "weather", AREA.id)) return;
  weather.warned = false;
  strikeOut(book, AREA.id, ["weather"]);
  ringBox(staff, CONTROL, "weather-cleared", "");
}

function isPlain(staff: Staff, { kind, index, sinceTick }: Fault, { afterS }: Report): boolean {
  if (kind !== "train-divided") return tickOf(staff) >= sinceTick + ticksIn(afterS);
  const rear = staff.railway.state.trains.find(
    ({ portion, service }) => portion === "rear" && service === index,
  );
  return rear !== undefined && tickOf(staff) >= rear.movedTick + ticksIn(afterS);
}

/** A driver tells of slippery rails, or of a line they were asked to examine, at the first chance. */
function driverReports(staff: Staff, train: Staff["railway"]["state"]["trains"][number]): void {
  const { railway, state } = staff;
  if (!train.driver.slid && train.driver.cautions.length === 0) return;
  const party = driverOf(serviceOf(railway, train));
  if (
    train.driver.slid &&
    train.speedMps === 0 &&
    !state.book.entries.some(({ kind }) => kind === "weather") &&
    !state.telephone.ringing.some(({ topic }) => topic === "poor-adhesion")
  ) {
    ringBox(staff, party, "poor-adhesion", "");
  }
  for (const caution of train.driver.cautions.filter(({ stage }) => stage === "passed")) {
    remove(train.driver.cautions, caution);
    if (caution.examine) ringBox(staff, party, "examined-line", at(railway.layout.sites, caution.site).id);
  }
}
