import { at, last } from "../../common/lists.ts";
import { MPH_MPS, secondsIn, ticksIn } from "../../common/units.ts";
import { describedAt } from "../../interlocking/describer.ts";
import type { Interlocking } from "../../interlocking/interlocking.ts";
import { findAhead } from "../../layout/box/roads.ts";
import { type Post, type Route, stopsTrains } from "../../layout/box/signalling.ts";
import type { Leg, Line, Neighbour, Segment, Site, TrackCircuit } from "../../layout/box/track.ts";
import { serviceAtBox } from "../../layout/joining/journeys.ts";
import type { Destination } from "../../layout/scenario/destination.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { liesOn } from "../../railway/blades.ts";
import { trainsAt, trainsOnTrackOf } from "../../railway/changing-boxes.ts";
import { awaitsAuthority, waitingAt } from "../../railway/drivers/duties.ts";
import { errandOf } from "../../railway/drivers/errands.ts";
import { nextStopPost } from "../../railway/drivers/passing-signals.ts";
import { segmentsBack } from "../../railway/drivers/setting-back.ts";
import { signalOff } from "../../railway/lineside.ts";
import type { Railway } from "../../railway/railway.ts";
import { isOn } from "../../railway/trains/axles.ts";
import { hasDriver, isAtRest, leadingLeg, serviceOf, type Train } from "../../railway/trains/train.ts";
import type { RuleId } from "../../rules/books.ts";
import { type Ledger, ledgerOf, ledgersOf } from "../block/ledger.ts";
import { isBlockInUse } from "../block/switching-out.ts";
import { isHeldByNextBox, isRunningFrom } from "../block/track-circuit-block.ts";
import type { OccurrenceBook } from "../occurrences/occurrence-book.ts";
import type { LocalInstruction, Reminder } from "../staff.ts";
import { type Staff, serviceAt, tickOf } from "../staff.ts";
import { boundaryOf, firstPost } from "../stand-in/dispatch.ts";
import { isInReach } from "../telephone/callers.ts";
import type { Telephone } from "../telephone/speech.ts";
import { type CallingOn, callingOnFor } from "./calling-on.ts";
import { type CrewNeed, crewNeeds } from "./crews.ts";
import { isExpected, type Whereabouts, whereaboutsOf } from "./look-ahead/whereabouts.ts";

/**
 * All that the automatic signaller is given: the box's own controls and indications, the timetable, what
 * has been rung, said and noticed, and where trains stand within station limits. No fault is in it.
 */
export interface Outlook {
  interlocking: Interlocking;
  tick: number;
  services: readonly Service[];
  trains: Sighting[];
  /** For each neighbour. */
  ledgers: readonly Ledger[];
  switchedOut: boolean;
  /** It is within the hours for which the box is booked to be switched out. */
  isDueToClose: boolean;
  /** Whether any train is signalled to or from the box, or past it while it is switched out. */
  isBlockInUse(): boolean;
  telephone: Pick<Telephone, "call" | "ringing" | "jobs">;
  /** Trains that need a word before they can go on as booked, and what it is. */
  needingOrders(): CrewNeed[];
  /** Trains standing after an emergency stop that was not at a signal. */
  halted: Service[];
  book: Pick<OccurrenceBook, "entries" | "clipped" | "complete">;
  reminders: readonly Reminder[];
  /** Local instructions that have been called for. */
  localDue: LocalInstruction[];
  /** Whether a rule is in force. */
  follows(rule: RuleId): boolean;
  /** Remote levers that have been called, and are free, and have not moved. */
  stuckLevers: string[];
  /** The routes that drivers have been given authority over, and have not yet left, and whether their points are still needed. */
  authorities: { service: Service; claim: Route; onPoints: boolean }[];
  /** Whether a train is at a site, or could reach it without a signal being cleared for it. */
  isHeadingFor(site: Site): boolean;
  /** Whether another box of the railway has described a train that is running towards this one under track circuit block. */
  isRunningFrom(neighbour: Neighbour): boolean;
  /** Whether a train is on the move with this as its next signal, whatever the describer says. */
  isRunningTowards(post: Post): boolean;
  whereabouts(): Whereabouts;
  /** Whether a driver has just been told to stay where they are. */
  isToldToWait(service: Service): boolean;
  isLive(line: Line): boolean;
  /** Whether a train in the timetable has not yet appeared. */
  isToCome(service: Service): boolean;
  /** Whether a train, or one in particular, is on any of some segments or is setting back to them. This stands for the window. */
  sees(segments: readonly Segment[], serial?: number | null): boolean;
  /** Whether vehicles are standing there with nowhere to go just now. */
  isAtRest(segments: readonly Segment[]): boolean;
  seesAnother(segments: readonly Segment[], serial: number | null): boolean;
  lastOver(track: TrackCircuit): Service | undefined;
  /** Who can say whether a train is complete: the box that it has gone to, or its driver. Null while it is running. */
  whoHas(service: Service): Neighbour | "driver" | "put-away" | null;
  /** Whether a train has passed a signal at danger and is still braking. */
  isOverrunning(key: string): boolean;
  /** Whether a train has yet to leave the box's area or be stabled. */
  isAbout(serial: number | null): boolean;
}

/** A train that is next to arrive at a post. */
export interface Sighting {
  service: Service;
  /** Null until it has come in. */
  serial: number | null;
  post: Post;
  callsMade: number;
  /** What was last heard of it. */
  word: "coming" | "running" | "at-call" | "to-reverse" | "preparing" | "wrong-road" | "overrun";
  /** Brought quite or nearly to a stand. */
  checked: boolean;
  /** How long it has stood at the signal, where its driver can be telephoned. */
  waitingS: number;
  /** Where it has been told to shunt to. */
  errand: Destination | null;
  callingOn: CallingOn | null;
  /** Its front is beyond the signal. */
  overhangs: boolean;
  /** The sites that its driver has been cautioned for, and asked to examine. */
  cautioned: number[];
  examining: number[];
}

const STUCK_TICKS = ticksIn(5);
const TOLD_TICKS = ticksIn(60);
const CHECKED = { speedMps: 12 * MPH_MPS, withinM: 150 };

export function outlookOf(staff: Staff): Outlook {
  const { railway, interlocking, state } = staff;
  const here = trainsAt(staff);
  const ledgers = ledgersOf(staff);
  const trains: Sighting[] = [];
  const nextAt = new Map<string, Post>();
  for (const post of state.book.entries.length > 0 ? staff.box.posts : staff.watched) {
    const berth = describedAt(interlocking, post);
    if (berth.length > 0 && !nextAt.has(at(berth, 0))) nextAt.set(at(berth, 0), post);
  }
  for (const train of here) {
    const service = serviceOf(railway, train);
    const { duty } = train.driver;
    const described = nextAt.get(service.key);
    const post =
      duty.kind === "overrun" && train.speedMps === 0 ? at(railway.layout.posts, duty.post) : described;
    if (post && duty.kind !== "wrecked" && duty.kind !== "setting-back" && hasDriver(train))
      trains.push({
        service,
        serial: train.serial,
        post,
        callsMade: train.callsMade,
        word: wordOf(train),
        checked: isChecked(train),
        errand: train.driver.orders.length > 0 ? errandOf(railway, train) : null,
        callingOn: isChecked(train) ? callingOnFor(railway, train, post) : null,
        overhangs: train.driver.overhangs !== null,
        waitingS:
          waitingAt(railway, train) === post && train.driver.authority === null
            ? secondsIn(tickOf(staff) - train.movedTick)
            : 0,
        cautioned: train.driver.cautions.flatMap(({ site, examine }) => (examine ? [] : site)),
        examining: train.driver.cautions.flatMap(({ site, examine }) => (examine ? site : [])),
      });
  }
  for (const coming of state.described) {
    const post = isExpected(staff, coming) && firstPost(railway, boundaryOf(staff, coming));
    if (!post || trains.some((other) => other.post === post)) continue;
    trains.push({
      service: serviceAt(staff, coming.service),
      post,
      callsMade: 0,
      word: "coming",
      checked: false,
      errand: null,
      callingOn: null,
      overhangs: false,
      waitingS: 0,
      serial: null,
      cautioned: [],
      examining: [],
    });
  }
  const halted = here.filter(
    (train) =>
      train.driver.duty.kind === "halted" &&
      train.driver.duty.by !== "wrong-line" &&
      !train.driver.unsignalled &&
      awaitsAuthority(train),
  );
  const backing = railway.state.trains.filter(({ driver }) => driver.duty.kind === "setting-back");
  const isTaken = (segments: readonly Segment[], by: (serial: number) => boolean): boolean =>
    segments.some(({ index }) => at(railway.state.trainsOn, index).some(by)) ||
    backing.some(
      (train) => by(train.serial) && segmentsBack(railway, train).some((each) => segments.includes(each)),
    );
  return {
    interlocking,
    tick: tickOf(staff),
    services: staff.scenario.services,
    trains,
    ledgers,
    switchedOut: state.switchedOut,
    isDueToClose: staff.scenario.closures.some(
      ({ fromTick, toTick }) => fromTick <= tickOf(staff) && tickOf(staff) < toTick,
    ),
    isBlockInUse: () => isBlockInUse(staff),
    telephone: state.telephone,
    halted: halted.map((train) => serviceOf(railway, train)),
    needingOrders: () => crewNeeds(staff),
    book: state.book,
    reminders: state.reminders,
    localDue: staff.local.filter(({ id }) => state.localDue.includes(id)),
    follows: (rule) => staff.rules.has(rule),
    stuckLevers: Object.entries(state.book.doubts).flatMap(([key, since]) =>
      key.startsWith("lever-sticking ") && tickOf(staff) - since >= STUCK_TICKS
        ? key.split(" ").slice(1)
        : [],
    ),
    authorities: here.flatMap((train) => authorityOf(railway, train) ?? []),
    isHeadingFor: (site) => railway.state.trains.some((train) => isHeadingFor(staff, train, site)),
    isRunningFrom: (neighbour) => isRunningFrom(staff, neighbour),
    isRunningTowards: (post) =>
      railway.state.trains.some((train) => train.speedMps > 0 && nextStopPost(railway, train) === post),
    whereabouts: () => whereaboutsOf(staff),
    isToldToWait: ({ key }) => tickOf(staff) < (state.telephone.toldToWait[key] ?? -Infinity) + TOLD_TICKS,
    isLive: ({ id }) => !railway.state.switchedOff.includes(id),
    isToCome: ({ index }) => at(railway.state.running, index).stage === "due",
    sees: (segments, serial) => isTaken(segments, (each) => serial === undefined || each === serial),
    isAtRest: (segments) =>
      railway.state.trains.some((train) => isAtRest(train) && isOn(railway, train, segments)),
    seesAnother: (segments, serial) => isTaken(segments, (each) => each !== serial),
    lastOver({ index }) {
      const service = railway.scenario.services[railway.state.lastOnTrack[index] ?? -1];
      return service && serviceAtBox(service, staff.box);
    },
    whoHas: (service) => whoHas(staff, service),
    isOverrunning: (key) =>
      railway.state.trains.some(
        (train) =>
          train.driver.duty.kind === "overrun" && train.speedMps > 0 && serviceOf(railway, train).key === key,
      ),
    isAbout: (serial) =>
      trainsOnTrackOf(railway, staff.box).some(
        (train) => train.serial === serial && train.driver.duty.kind !== "stabled",
      ),
  };
}

function authorityOf(railway: Railway, train: Train): Outlook["authorities"][number] | null {
  if (train.driver.sentOver === null) return null;
  const claim = at(railway.layout.routes, train.driver.sentOver);
  const lastPoints = claim.legs.findLastIndex(({ segment }) => segment.fouls.length > 0);
  const tail = claim.legs.findIndex(({ index }) => index === last(train.wheels).leg);
  return { service: serviceOf(railway, train), claim, onPoints: lastPoints >= 0 && tail <= lastPoints };
}

function whoHas(staff: Staff, { index, key }: Service): ReturnType<Outlook["whoHas"]> {
  const { railway } = staff;
  const neighbour = staff.box.neighbours.find((each) => ledgerOf(staff, each).received.includes(key));
  if (neighbour || at(railway.state.running, index).stage === "finished") return neighbour ?? "put-away";
  const train = railway.state.trains.find((each) => each.service === index && hasDriver(each));
  return train && isInReach(staff, train) ? "driver" : null;
}

function isHeadingFor(staff: Staff, train: Train, { segments }: Site): boolean {
  const { railway } = staff;
  if (isOn(railway, train, segments)) return true;
  const isHeldAt = ({ post }: Leg): boolean =>
    post !== null &&
    stopsTrains(post, train.driver.onSight) &&
    (post.signals.some(({ role, worked }) => role !== "distant" && worked !== "automatic") ||
      isHeldByNextBox(staff, post)) &&
    train.driver.authority !== post.index &&
    !signalOff(railway, post);
  const end = findAhead(
    leadingLeg(railway, train),
    liesOn(railway),
    (leg) => segments.includes(leg.segment) || isHeldAt(leg),
  );
  return end !== null && segments.includes(end.segment);
}

function isChecked({ speedMps, odometerM, driver: { plan, duty } }: Train): boolean {
  if (duty.kind !== "driving") return true;
  return speedMps < CHECKED.speedMps && plan.stop !== null && plan.stop.atM - odometerM < CHECKED.withinM;
}

function wordOf({ driver: { duty, plan }, speedMps }: Train): Sighting["word"] {
  if (duty.kind === "preparing") return "preparing";
  if (duty.kind === "at-call") return duty.toReverse ? "to-reverse" : "at-call";
  if (speedMps > 0) return "running";
  if (duty.kind === "overrun") return "overrun";
  return plan.stop?.reason.kind === "wrong-road" ? "wrong-road" : "running";
}
