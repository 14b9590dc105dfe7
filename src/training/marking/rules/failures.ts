import { isClear, pointsState, routeState } from "../../../interlocking/interlocking.ts";
import { conflict } from "../../../interlocking/routes/conflicts.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import { at, byId } from "../../../layout/lists.ts";
import type { Train } from "../../../railway/trains/train.ts";
import type { Shift, ShiftEvent } from "../../../shift/shift.ts";
import { occurrenceText } from "../../../shift/words/occurrence-words.ts";
import { deskOf } from "../../../staff/neighbours/desk.ts";
import { entryFor, type Occurrence } from "../../../staff/occurrences/occurrence-book.ts";
import type { Danger } from "../../../staff/signaller/trouble/danger.ts";
import { collar, warnNeighbours } from "../../../staff/signaller/trouble/protecting.ts";
import { reportOf } from "../../../staff/signaller/trouble/reporting.ts";
import {
  blockNews,
  type Duty,
  nameOf,
  type Rule,
  routeWorked,
  type Scene,
  SOURCES,
  trainNamed,
  trainsOn,
} from "../rule.ts";

/** A train that has just been told to go on, with the route that the blades give it. */
function authority(
  event: ShiftEvent,
  { shift }: Scene,
): { train: Train; route: Route | null; signal: string } | null {
  const train =
    event.kind === "train" &&
    event.state === "authorised" &&
    event.place &&
    trainNamed(shift, event.trainKey ?? event.id);
  if (!train) return null;
  const { sentOver } = train.driver;
  return { train, route: sentOver === null ? null : at(shift.box.routes, sentOver), signal: event.place };
}

/** A blockage that has only been asked for need not be given. */
function dangersIn({ shift, plan }: Scene): Danger[] {
  return shift.staff.state.book.entries.length === 0
    ? []
    : plan().dangers.filter(({ entry }) => entry.kind !== "blockage-wanted");
}

function duty({ box }: Shift, entry: Occurrence, text: string): Duty {
  return [`${entry.kind} ${entry.about}`, `${occurrenceText(box, entry)} ${text}`];
}

function* unprotected(scene: Scene, urgent: boolean): Generator<Duty> {
  for (const danger of dangersIn(scene).filter(({ measure }) => (measure === "stop") === urgent)) {
    const off = [...danger.routes].find((route) => {
      const { set, used } = routeState(scene.shift.interlocking, route);
      return set && !used && (urgent || !scene.plan().given().has(route));
    });
    if (off) yield duty(scene.shift, danger.entry, `Signal ${off.entrance.id} was not put back.`);
    else if (warnNeighbours(scene.plan(), danger))
      yield duty(scene.shift, danger.entry, "The box in rear was not told.");
  }
}

function* unreported(
  { shift, plan }: Scene,
  kinds: (kind: Occurrence["kind"]) => boolean,
  text: string,
): Generator<Duty> {
  for (const entry of shift.staff.state.book.entries)
    if (kinds(entry.kind) && reportOf(plan(), entry)?.verb.match(/bell|phone/))
      yield duty(shift, entry, text);
}

const ABOUT_A_TRAIN: readonly string[] = ["no-tail-lamp", "door-open", "running-away"];

/** A route given, by signal or by word, towards something that the box has known of for some time. */
function sentTowards(
  event: ShiftEvent,
  scene: Scene,
  seconds: number,
  caution: boolean,
): [Danger, string] | null {
  const given = authority(event, scene);
  const route = given?.route ?? routeWorked(event, scene.shift, "set");
  const from = blockNews(event, scene.shift, "rear", "accepted");
  const danger =
    (route || from) &&
    dangersIn(scene).find(({ entry, measure, routes, boundaries, site }) => {
      if ((measure === "caution") !== caution || scene.knownForS(entry) < seconds) return false;
      if (!route) return !caution && boundaries.some(({ neighbour }) => neighbour === from);
      const train = scene.plan().trains.find(({ post }) => post === route.entrance.post);
      return routes.has(route) && !(site && train?.cautioned.includes(site.index));
    });
  return danger
    ? [
        danger,
        route ? `gave a train the road from ${route.entrance.id}` : `accepted a train from ${from?.name}`,
      ]
    : null;
}

export const FAILURE_RULES: Rule[] = [
  {
    id: "unsecured-points",
    category: "safety",
    severity: "safety",
    statement: "Authorise a movement only over points that are detected, or clipped, the right way.",
    should:
      "Have the points wound and clipped, and wait to be told that they are, before you speak to the driver.",
    source: SOURCES.assumed,
    done(event, scene) {
      const given = authority(event, scene);
      if (!given) return null;
      const { interlocking, staff } = scene.shift;
      const loose = given.route?.settings.find(({ points, lie }) => {
        const { called, detected } = pointsState(interlocking, points);
        return staff.state.book.clipped[points.id] !== lie && (detected !== lie || called !== lie);
      });
      return !given.route || loose
        ? `You sent ${nameOf(scene.shift, given.train)} past ${given.signal} with ${loose ? `points ${loose.points.id} not secured` : "no road set"}.`
        : null;
    },
  },
  {
    id: "authority-unsafe",
    category: "safety",
    severity: "safety",
    statement: "Authorise a movement only onto a line that is clear, with nothing signalled across it.",
    should:
      "Make sure that the last train has gone, that no other has a road across, and that any box ahead has accepted it.",
    source: SOURCES.assumed,
    done(event, scene) {
      const { route, train, signal } = authority(event, scene) ?? {};
      if (!route || !train) return null;
      const { shift, plan } = scene;
      const other = trainsOn(
        shift,
        route.legs.map(({ segment }) => segment),
      ).find((each) => each !== train && each.portion !== "rear");
      const across = [...plan().given()].find((each) => each !== route && conflict(route, each));
      const ahead = route.exit.kind === "boundary" ? route.exit.boundary.neighbour : null;
      const unaccepted = ahead?.block && deskOf(shift.staff, ahead).going?.stage !== "accepted";
      const why = other
        ? `${nameOf(shift, other)} was ahead of it`
        : across
          ? `${across.entrance.id} was set across its road`
          : unaccepted && `${ahead.name} had not accepted it`;
      return why ? `You sent ${nameOf(shift, train)} past ${signal} when ${why}.` : null;
    },
  },
  {
    id: "slow-to-protect",
    category: "safety",
    severity: "safety",
    statement: "On hearing of an obstruction or accident, protect the line at once.",
    should:
      "Put back every signal that leads there, and ring 6 to any box that could send a train into it. Do that before anything else.",
    source: `assumed, after the ${SOURCES.milford}, paragraph 7`,
    seconds: 90,
    owed: (scene) => unprotected(scene, true),
  },
  {
    id: "sent-into-danger",
    category: "safety",
    severity: "safety",
    statement: "Send no train towards an obstruction, a blockage or a signal that will not go back.",
    should: "Keep the signal in rear at danger, and refuse offers, until you are told that it is put right.",
    source: SOURCES.preston,
    seconds: 20,
    done(event, scene, seconds) {
      const [danger, deed] = sentTowards(event, scene, seconds, false) ?? [];
      return danger ? `${occurrenceText(scene.shift.box, danger.entry)} You ${deed} all the same.` : null;
    },
  },
  {
    id: "not-cautioned",
    category: "safety",
    severity: "safety",
    statement: "Caution each driver before their train goes towards a failed level crossing.",
    should:
      "Stop the train at your last signal, telephone the driver to go at caution over the crossing, and then clear it.",
    source: SOURCES.assumed,
    seconds: 20,
    done(event, scene, seconds) {
      const [danger, deed] = sentTowards(event, scene, seconds, true) ?? [];
      return danger
        ? `${occurrenceText(scene.shift.box, danger.entry)} You ${deed} without cautioning its driver.`
        : null;
    },
  },
  {
    id: "blockage-unprotected",
    category: "safety",
    severity: "safety",
    statement: "Grant a line blockage only with its signals at danger and no train between.",
    should:
      "Put back and collar the signals that lead there, and let any train go through, before you give the ganger the line.",
    source: SOURCES.assumed,
    done(event, { plan }) {
      if (event.kind !== "blockage") return null;
      const { routes, site } =
        plan().dangers.find(({ entry }) => entry.kind === "blockage-granted" && entry.about === event.id) ??
        {};
      const open =
        site &&
        (plan().isHeadingFor(site) ||
          [...(routes ?? [])].some((route) => routeState(plan().interlocking, route).set));
      return open
        ? `You gave the ganger the line at ${event.id} while a train could still run into it.`
        : null;
    },
  },
  {
    id: "failure-unprotected",
    category: "procedure",
    severity: "major",
    statement: "Protect equipment that has failed on the wrong side.",
    should: "Put back the signals that lead to it, take them off auto-working, and tell the box in rear.",
    source: SOURCES.preston,
    seconds: 180,
    owed: (scene) => unprotected(scene, false),
  },
  {
    id: "no-collar",
    category: "procedure",
    severity: "minor",
    statement: "Put a collar on each control that is protecting something.",
    should: "Collar the lever or button as soon as its signal is back.",
    source: SOURCES.assumed,
    seconds: 180,
    *owed(scene) {
      for (const danger of dangersIn(scene)) {
        const wanted = collar(scene.plan(), danger);
        if (wanted?.verb === "collar")
          yield duty(scene.shift, danger.entry, `No collar was put on ${wanted.control}.`);
      }
    },
  },
  {
    id: "not-examined",
    category: "procedure",
    severity: "major",
    statement: "Have the first train over a failed track circuit examine the line.",
    should: "Ask the driver to examine the line there, and then give the authority. A rail may be broken.",
    source: SOURCES.assumed,
    done(event, scene) {
      const { interlocking, staff } = scene.shift;
      const track = authority(event, scene)?.route?.tracks.find(
        (each) =>
          !isClear(interlocking, each) &&
          entryFor(staff.state.book, "track-failed", each.id)?.done.includes("examine") === false,
      );
      return track && byId(scene.shift.box.sites, track.id)
        ? `You sent the first train over ${track.id} without having the line examined.`
        : null;
    },
  },
  {
    id: "train-not-stopped",
    category: "procedure",
    severity: "major",
    statement: "Have the box ahead stop a train that is not right.",
    should:
      "Ring 9 ahead and 4-5 back for a missing tail lamp, 7 for an open door, or 4-5-5 for a train running away. Report a signal passed at danger to Control.",
    source: SOURCES.block,
    seconds: 120,
    owed: (scene) =>
      unreported(scene, (kind) => ABOUT_A_TRAIN.includes(kind), "The right people were not told."),
  },
  {
    id: "no-emergency-call",
    category: "communication",
    severity: "major",
    statement: "After an accident, call the emergency services and have any traction current switched off.",
    should: "Once the line is protected, telephone Control for both.",
    source: `assumed, after the ${SOURCES.milford}, paragraph 7`,
    seconds: 240,
    owed: (scene) =>
      unreported(scene, (kind) => kind === "accident", "Control was not asked for all the help needed."),
  },
  {
    id: "unreported",
    category: "communication",
    severity: "major",
    statement: "Report each failure to the technician, and each incident to Control.",
    should: "Telephone as soon as the line is protected. Nobody comes until you do.",
    source: SOURCES.bridgeton,
    seconds: 300,
    owed: (scene) =>
      unreported(
        scene,
        (kind) => kind !== "accident" && !ABOUT_A_TRAIN.includes(kind),
        "It was not reported.",
      ),
  },
];
