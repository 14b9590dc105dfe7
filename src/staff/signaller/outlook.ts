import { at, last } from "../../common/lists.ts";
import { MPH_MPS, secondsIn, ticksIn } from "../../common/units.ts";
import { describedAt } from "../../interlocking/describer.ts";
import type { Interlocking } from "../../interlocking/interlocking.ts";
import { type Post, type Route, stopsTrains } from "../../layout/box/signalling.ts";
import type { Leg, Line, Neighbour, Segment, Site, TrackCircuit } from "../../layout/box/track.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { legAhead } from "../../railway/blades.ts";
import { awaitsAuthority, waitingAt } from "../../railway/drivers/duties.ts";
import { nextStopPost } from "../../railway/drivers/passing-signals.ts";
import { segmentsBack } from "../../railway/drivers/setting-back.ts";
import { signalOff } from "../../railway/lineside.ts";
import type { Railway } from "../../railway/railway.ts";
import { isOn } from "../../railway/trains/axles.ts";
import { leadingLeg, serviceOf, type Train } from "../../railway/trains/train.ts";
import type { RuleId } from "../../rules/books.ts";
import type { Ledger } from "../neighbours/desk.ts";
import { boundaryOf, firstPost } from "../neighbours/dispatch.ts";
import type { OccurrenceBook } from "../occurrences/occurrence-book.ts";
import type { LocalInstruction, Reminder } from "../staff.ts";
import { type Coming, type Staff, serviceAt, tickOf } from "../staff.ts";
import { isInReach } from "../telephone/callers.ts";
import type { Telephone } from "../telephone/speech.ts";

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
  telephone: Pick<Telephone, "call" | "ringing" | "jobs">;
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
  /** Whether a train is on the move with this as its next signal, whatever the describer says. */
  isRunningTowards(post: Post): boolean;
  isLive(line: Line): boolean;
  /** Whether a train in the timetable has not yet appeared. */
  isToCome(service: Service): boolean;
  /** Whether a train, or one in particular, is on any of some segments or is setting back to them. This stands for the window. */
  sees(segments: readonly Segment[], serial?: number | null): boolean;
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
  word: "coming" | "running" | "at-call" | "to-reverse" | "wrong-road" | "overrun";
  /** Brought quite or nearly to a stand. */
  checked: boolean;
  /** How long it has stood at the signal, where its driver can be telephoned. */
  waitingS: number;
  /** The sites that its driver has been cautioned for, and asked to examine. */
  cautioned: number[];
  examining: number[];
}

const STUCK_TICKS = ticksIn(5);
const CHECKED = { speedMps: 12 * MPH_MPS, withinM: 150 };

export function outlookOf(staff: Staff): Outlook {
  const { railway, interlocking, state } = staff;
  const trains: Sighting[] = [];
  const nextAt = new Map<string, Post>();
  for (const post of state.book.entries.length > 0 ? staff.box.posts : staff.watched) {
    const berth = describedAt(interlocking, post);
    if (berth.length > 0 && !nextAt.has(at(berth, 0))) nextAt.set(at(berth, 0), post);
  }
  for (const train of railway.state.trains) {
    const service = serviceOf(railway, train);
    const { duty } = train.driver;
    const described = nextAt.get(service.key);
    const post =
      duty.kind === "overrun" && train.speedMps === 0 ? at(railway.layout.posts, duty.post) : described;
    if (post && duty.kind !== "wrecked" && duty.kind !== "setting-back" && train.portion !== "rear")
      trains.push({
        service,
        serial: train.serial,
        post,
        callsMade: train.callsMade,
        word: wordOf(train),
        checked: isChecked(train),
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
      waitingS: 0,
      serial: null,
      cautioned: [],
      examining: [],
    });
  }
  const halted = railway.state.trains.filter(
    (train) =>
      train.driver.duty.kind === "halted" && train.driver.duty.by !== "wrong-line" && awaitsAuthority(train),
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
    services: railway.scenario.services,
    trains,
    ledgers: state.desks,
    telephone: state.telephone,
    halted: halted.map((train) => serviceOf(railway, train)),
    book: state.book,
    reminders: state.reminders,
    localDue: staff.local.filter(({ id }) => state.localDue.includes(id)),
    follows: (rule) => staff.rules.has(rule),
    stuckLevers: Object.entries(state.book.doubts).flatMap(([key, since]) =>
      key.startsWith("lever-sticking ") && tickOf(staff) - since >= STUCK_TICKS
        ? key.split(" ").slice(1)
        : [],
    ),
    authorities: railway.state.trains.flatMap((train) => authorityOf(railway, train) ?? []),
    isHeadingFor: (site) => railway.state.trains.some((train) => isHeadingFor(railway, train, site)),
    isRunningTowards: (post) =>
      railway.state.trains.some((train) => train.speedMps > 0 && nextStopPost(railway, train) === post),
    isLive: ({ id }) => !railway.state.switchedOff.includes(id),
    isToCome: ({ index }) => at(railway.state.running, index).stage === "due",
    sees: (segments, serial) => isTaken(segments, (each) => serial === undefined || each === serial),
    seesAnother: (segments, serial) => isTaken(segments, (each) => each !== serial),
    lastOver: ({ index }) => railway.scenario.services[railway.state.lastOnTrack[index] ?? -1],
    whoHas: (service) => whoHas(staff, service),
    isOverrunning: (key) =>
      railway.state.trains.some(
        (train) =>
          train.driver.duty.kind === "overrun" && train.speedMps > 0 && serviceOf(railway, train).key === key,
      ),
    isAbout: (serial) =>
      railway.state.trains.some((train) => train.serial === serial && train.driver.duty.kind !== "stabled"),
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
  const { railway, state } = staff;
  const neighbour = staff.box.neighbours.find((each) => at(state.desks, each.index).received.includes(key));
  if (neighbour || at(railway.state.running, index).stage === "finished") return neighbour ?? "put-away";
  const train = railway.state.trains.find(({ service, portion }) => service === index && portion !== "rear");
  return train && isInReach(staff, train) ? "driver" : null;
}

function isHeadingFor(railway: Railway, train: Train, { segments }: Site): boolean {
  if (isOn(railway, train, segments)) return true;
  for (let leg: Leg | null = leadingLeg(railway, train); leg; leg = legAhead(railway, leg)) {
    if (segments.includes(leg.segment)) return true;
    if (
      leg.post &&
      stopsTrains(leg.post, train.driver.onSight) &&
      leg.post.signals.some(({ role, worked }) => role !== "distant" && worked !== "automatic") &&
      train.driver.authority !== leg.post.index &&
      !signalOff(railway, leg.post)
    )
      return false;
  }
  return false;
}

/** Described, or accepted on the block. */
function isExpected(staff: Staff, coming: Coming): boolean {
  const { index, block } = boundaryOf(staff, coming).neighbour;
  const offered = at(staff.state.desks, index).coming;
  if (!block) return true;
  return (
    offered?.service === coming.service &&
    offered.stage === "accepted" &&
    at(staff.interlocking.state.blocks, index).accepting === "line-clear"
  );
}

function isChecked({ speedMps, odometerM, driver: { plan, duty } }: Train): boolean {
  if (duty.kind !== "driving") return true;
  return speedMps < CHECKED.speedMps && plan.stop !== null && plan.stop.atM - odometerM < CHECKED.withinM;
}

function wordOf({ driver: { duty, plan }, speedMps }: Train): Sighting["word"] {
  if (duty.kind === "at-call") return duty.toReverse ? "to-reverse" : "at-call";
  if (speedMps > 0) return "running";
  if (duty.kind === "overrun") return "overrun";
  return plan.stop?.reason.kind === "wrong-road" ? "wrong-road" : "running";
}
