import { CONTROL, equipmentOf, GANGER, TECHNICIAN, troublesOf } from "../../commands/vocabulary.ts";
import { byId, remove } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import { isProceed } from "../../layout/box/signalling.ts";
import type { Points } from "../../layout/box/track.ts";
import type { FaultKind, Target } from "../../layout/faults/catalogue.ts";
import { byKey } from "../../layout/scenario/headcodes.ts";
import { bladesOf, clip } from "../../railway/blades.ts";
import { groundOf } from "../../railway/crossing/barriers.ts";
import { linesideOf } from "../../railway/lineside.ts";
import { otherTrainOn } from "../../railway/trains/occupation.ts";
import { serviceOf } from "../../railway/trains/train.ts";
import { mendFault, repair } from "../../wiring/set-fault.ts";
import { entryFor, FOR_TECHNICIAN, strikeOut } from "../occurrences/occurrence-book.ts";
import { type Staff, tickOf } from "../staff.ts";
import { ringBox } from "./callers.ts";
import type { Job } from "./speech.ts";

/** Work that people are sent to do. It takes time, and they ring when it is done. */

/** Assumed, in minutes. */
const MINUTES: Record<Job["task"], number> = {
  attend: 12,
  reseal: 6,
  "clip-normal": 4,
  "clip-reverse": 4,
  unclip: 2,
  incident: 10,
  attendant: 7,
  grant: 6,
  spad: 5,
};

/** What Control's people deal with. The technician does the rest, but for the weather. */
const FOR_CONTROL: readonly FaultKind[] = [
  "obstruction",
  "bridge-strike",
  "vehicle-on-crossing",
  "current-off",
  "train-stalled",
  "short-of-steam",
  "train-divided",
  "no-tail-lamp",
  "tail-lamp-out",
  "door-open",
  "neighbour-silent",
  "driver-expecting",
  "driver-inattentive",
  "driver-misjudging",
  "driver-unresponsive",
];

export function startJob(staff: Staff, task: Job["task"], about: string): void {
  const { jobs } = staff.state.telephone;
  if (jobs.some((job) => job.task === task && job.about === about)) return;
  // There is one technician for repairs, who takes them in turn.
  const queue = task === "attend" ? jobs.filter((job) => job.task === task).map((job) => job.doneTick) : [];
  jobs.push({ task, about, doneTick: Math.max(tickOf(staff), ...queue) + ticksIn(60 * MINUTES[task]) });
}

export function tickJobs(staff: Staff): void {
  const { jobs } = staff.state.telephone;
  const pointsOf = ({ about }: Job): Points | undefined => byId(staff.box.points, about);
  const done = jobs.find(
    (job) =>
      job.doneTick <= tickOf(staff) &&
      !isInUse(staff, pointsOf(job)) &&
      !wouldUndoRoad(staff, job, pointsOf(job)) &&
      !awaitsAccount(staff, job),
  );
  if (!done) return;
  remove(jobs, done);
  finish(staff, done, pointsOf(done));
}

/** Nobody moves blades with a train on them, or with one that has been sent towards them. */
function isInUse({ box, railway }: Staff, points: Points | undefined): boolean {
  if (!points) return false;
  const over = points.routes.filter(({ settings }) => settings.some((setting) => setting.points === points));
  const beside = box.legs.filter(({ end }) => "points" in end && end.points === points);
  return (
    railway.state.trains.some(({ driver }) => over.some(({ index }) => driver.sentOver === index)) ||
    beside.some(({ segment }) => segment.fouls.length > 0 && otherTrainOn(railway, segment, null)?.speedMps)
  );
}

/** By the time that someone reaches them, points may have come right, and a train been signalled over them the other way. */
function wouldUndoRoad({ railway }: Staff, { task }: Job, points: Points | undefined): boolean {
  if (!points || !task.startsWith("clip-")) return false;
  return points.routes.some(
    ({ settings, entrance, legs }) =>
      settings.some((setting) => setting.points === points && task !== `clip-${setting.lie}`) &&
      settings.every((setting) => bladesOf(railway, setting.points).lie === setting.lie) &&
      (isProceed(linesideOf(railway, entrance).aspect) ||
        legs.some(({ segment }) => otherTrainOn(railway, segment, null)?.speedMps)),
  );
}

/** A runaway is first reported before it has stopped. While it is in this box's area, Control waits to hear what its driver says. */
function awaitsAccount({ railway, state }: Staff, { task, about }: Job): boolean {
  const entry = task === "spad" && entryFor(state.book, "running-away", about);
  if (!entry || (entry.done.includes("spad-account") && entry.done.includes("incident"))) return false;
  return railway.state.trains.some((train) => serviceOf(railway, train).key === about);
}

function finish(staff: Staff, { task, about }: Job, points: Points | undefined): void {
  const { railway, interlocking, state } = staff;
  // Points, a signal and a lever can share a number, so whatever goes by the name is looked at.
  const named = (targets: Target[]): Target[] => targets.filter((target) => byKey([target], about));
  const secure = (lie: "normal" | "reverse" | null): void => {
    if (!points) return;
    if (lie) state.book.clipped[about] = lie;
    else delete state.book.clipped[about];
    clip(railway, points, lie);
    interlocking.ordered.add(points);
  };
  switch (task) {
    case "attend": {
      const lasting = staff.faults.begun.some((fault) => fault.lasting && fault.id === about);
      if (lasting) {
        ringBox(staff, TECHNICIAN, "needs-parts", about);
        break;
      }
      const mended = named(equipmentOf(staff.box)).filter((target) =>
        repair(staff, target, (kind) => !FOR_CONTROL.includes(kind)),
      );
      state.telephone.jobs = state.telephone.jobs.filter(
        (job) => job.about !== about || !job.task.startsWith("clip"),
      );
      if (about in state.book.clipped) secure(null);
      for (const crossing of named(staff.box.crossings))
        if (crossing.kind === "crossing") groundOf(railway, crossing).attended = false;
      strikeOut(state.book, about, FOR_TECHNICIAN);
      ringBox(staff, TECHNICIAN, mended.length > 0 ? "mended" : "nothing-wrong", about);
      break;
    }
    case "reseal":
      for (const block of interlocking.state.blocks) block.sealBroken = false;
      ringBox(staff, TECHNICIAN, "resealed", "");
      break;
    case "clip-normal":
    case "clip-reverse":
      secure(task === "clip-normal" ? "normal" : "reverse");
      ringBox(staff, TECHNICIAN, task === "clip-normal" ? "clipped-normal" : "clipped-reverse", about);
      break;
    case "unclip":
      secure(null);
      ringBox(staff, TECHNICIAN, "unclipped", about);
      break;
    case "spad":
      for (const target of named(staff.scenario.services))
        repair(staff, target, (kind) => kind.startsWith("driver-"));
      ringBox(staff, CONTROL, "authority-to-move", about);
      break;
    case "incident": {
      const rungIn = state.book.told.some((key) => key.endsWith(` ${about}`));
      for (const target of named(troublesOf(staff)))
        if (target.kind !== "points") repair(staff, target, (kind) => FOR_CONTROL.includes(kind));
      if (!rungIn) ringBox(staff, CONTROL, "dealt-with", about);
      break;
    }
    case "attendant": {
      const crossing = byId(staff.box.crossings, about);
      if (!crossing) break;
      groundOf(railway, crossing).attended = true;
      interlocking.ordered.add(crossing);
      ringBox(staff, { ...CONTROL, name: "Crossing attendant" }, "in-local-control", about);
      break;
    }
    case "grant":
      for (const site of named(staff.box.sites))
        if (!mendFault(staff, "line-blockage", site)) ringBox(staff, GANGER, "gives-up-blockage", about);
      break;
  }
}
