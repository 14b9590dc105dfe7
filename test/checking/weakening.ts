import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { chance } from "../../src/common/hashing.ts";
import { InputError } from "../../src/input/input-error.ts";
import { readBox } from "../../src/layout/box/read-box.ts";
import { readSetup } from "../../src/layout/read-setup.ts";
import { bundledSetup, scenarios, source } from "../support/sketch.ts";
import { locksIn, rowOf } from "./removals.ts";
import { SKETCHES } from "./sketches.ts";

/** Sound boxes, made worse at random: a lock taken out, or a distance, speed or time changed. */

export function randomFrom(...seed) {
  let draws = 0;
  const next = () => chance(1, ...seed, draws++);
  return {
    next,
    between: (low, high) => Math.round(low + next() * (high - low)),
    pick: (list) => list[Math.floor(next() * list.length)],
  };
}

export function template(kind) {
  const read = (file) => ({ file, text: readFileSync(`templates/${kind}/${file}`, "utf8") });
  return { box: read("box.yaml"), scenario: read("morning.yaml"), seed: 1 };
}

function soundSetup(id) {
  if (["frame", "panel"].includes(id)) return template(id);
  return SKETCHES[id] ?? bundledSetup(scenarios.find((each) => each.startsWith(`${id}/`)));
}

const plainData = ({ text }) => JSON.parse(JSON.stringify(parse(text, { merge: true })));

/** Takes an id out of every list and field that names it. */
function forget(data, id, keys) {
  for (const [key, value] of Object.entries(data)) {
    if (keys.includes(key) && (Array.isArray(value) || typeof value !== "object")) {
      if (Array.isArray(value)) data[key] = value.filter((each) => String(each) !== id);
      else if (String(value) === id) delete data[key];
    } else if (value && typeof value === "object") forget(value, id, keys);
  }
}

const TRACK_LISTS = ["tracks", "tracksClear", "lockedBy", "welwyn"];
const LEVER_LISTS = ["releasedBy", "locks", "bothWays", "sequential", "homeNormal"];

/** Each changes a box's data, and says how. One that finds nothing to change says nothing. */
const WEAKENINGS = [
  ...Array(4).fill((data, box, { pick }) => {
    const [name, remove] = pick(locksIn(data, box));
    remove(data);
    return `without ${name}`;
  }),
  ...Array(3).fill((data, box, { pickRoute, pick }) => {
    const route = pickRoute(box.routes.filter(({ entrance }) => entrance.worked === "panel"));
    if (!route) return;
    rowOf(data, route);
    const tracks = [route.berth, ...(pick(route.entrance.post.routesIn)?.tracks.slice(pick([-1, -2])) ?? [])];
    const ids = tracks.slice(0, pick([1, 1, 3])).flatMap((track) => track?.id ?? []);
    for (const each of route.entrance.routes) rowOf(data, each).approachLocking = { tracks: ids };
    return `${route.entrance.id} approach locked by ${ids}`;
  }),
  (data, box, { pickRoute, between }) => {
    const route = pickRoute(
      box.routes.filter(({ entrance, lever }) => entrance.worked === "panel" || lever?.backLock),
    );
    const lock = route?.lever ? data.levers[route.lever.id].backLock : route && {};
    if (!lock) return;
    lock.seconds = between(20, 70);
    if (!route.lever) rowOf(data, route).approachLocking = { ...rowOf(data, route).approachLocking, ...lock };
    return `${route.id} released after ${lock.seconds} s`;
  },
  (data, _, { pick }) => {
    const [id, lever] = pick(Object.entries(data.levers ?? {}).filter(([, each]) => each.backLock)) ?? [];
    if (!lever) return;
    const dropped = pick([lever.backLock.tracks.shift(), "all"]);
    if (dropped === "all") delete lever.backLock;
    return `lever ${id} back lock without ${dropped}`;
  },
  (data, box, { pick }) => {
    const id = pick(box.tracks)?.id;
    if (!id) return;
    for (const { tracks = {} } of Object.values(data.lines))
      for (const yards in tracks) if (String(tracks[yards]) === id) tracks[yards] = "none";
    forget(data, id, TRACK_LISTS);
    return `no track circuit ${id}`;
  },
  (data, box, { pick }) => {
    if (box.tracks.length === 0 || box.routes.some(({ lever }) => !lever)) return;
    for (const line of Object.values(data.lines)) delete line.tracks;
    for (const { id } of box.tracks) forget(data, id, TRACK_LISTS);
    for (const lever of Object.values(data.levers)) delete lever.backLock;
    const barFeet = pick([undefined, 20, 50]);
    for (const points of Object.values(data.points ?? {})) if (points.barFeet) points.barFeet = barFeet;
    return `no track circuits, and bars of ${barFeet ?? 0} ft`;
  },
  (data, _, { pick, between }) => {
    const { tracks } = pick(Object.values(data.lines).filter((line) => line.tracks)) ?? {};
    const yards = pick(Object.keys(tracks ?? {}));
    if (!yards) return;
    const [id, to] = [tracks[yards], Number(yards) + between(-250, 250)];
    delete tracks[yards];
    tracks[to] = id;
    return `${id} from ${to}`;
  },
  (data, box, { pick, between }) => {
    const { post } = pick(box.signals);
    const by = between(-400, 400);
    for (const { id } of post.signals) data.signals[id].at += by;
    return `${post.id} moved ${by} yd`;
  },
  (data, box, { pickRoute }) => {
    // Up to the points, with its joint.
    const route = pickRoute(box.routes.filter(({ settings }) => settings.length > 0));
    const { post } = route?.entrance ?? {};
    const toe = route?.legs.find(({ end }) => end.points);
    if (!toe || toe.segment.line !== post.leg.segment.line) return;
    const { tracks = {} } = data.lines[toe.segment.line.id];
    const from = data.signals[post.id].at;
    const way = toe.direction === "down" ? 1 : -1;
    const to = Math.round(toe.segment[way > 0 ? "toM" : "fromM"] / 0.9144) - 30 * way;
    const joints = Object.keys(tracks).filter((yards) => (yards - from) * way >= 0 && (to - yards) * way > 0);
    joints
      .sort((a, b) => (b - a) * way)
      .forEach((yards, place) => {
        tracks[to - 20 * place * way] = tracks[yards];
        delete tracks[yards];
      });
    for (const { id } of post.signals) data.signals[id].at = to;
    return `${post.id} at ${to}`;
  },
  (data, box, { pick }) => {
    const { id, head, worked } = pick(box.signals);
    if (head === "semaphore") data.signals[id].sighting = pick([40, 100, 800]);
    else if (worked === "automatic" && pick([true, false])) delete data.signals[id].worked;
    else data.signals[id].head = pick(["2-aspect", "3-aspect", "4-aspect"]);
    return `${id} is ${JSON.stringify(data.signals[id])}`;
  },
  (data, box, { pick }) => {
    const { id, lever } = pick(box.signals);
    delete data.signals[id];
    data.routes = data.routes?.filter(({ from, to }) => ![from, to].map(String).includes(id));
    if (lever) data.levers[lever.id] = {};
    if (lever) forget(data, lever.id, LEVER_LISTS);
    return `no signal ${id}`;
  },
  (data, box, { pick, between }) => {
    const points = pick(box.points);
    if (!points) return;
    const bolt = pick(points.boltLevers);
    if (bolt && pick([true, false])) {
      data.levers[bolt.id] = {};
      forget(data, bolt.id, LEVER_LISTS);
      return `no bolt ${bolt.id}`;
    }
    const change = bolt
      ? pick([{ barFeet: between(8, 30) }, { bars: "inside" }])
      : { seconds: { relay: 0, unbolt: 1, move: between(3, 40), bolt: 1 } };
    Object.assign(data.points[points.id], change);
    return `points ${points.id} with ${JSON.stringify(change)}`;
  },
  (data, box, { pick }) => {
    const { id } = pick(box.neighbours);
    const key = pick(["homeNormal", "welwyn", "treadle"].filter((each) => data.neighbours[id][each]));
    if (!key) return;
    delete data.neighbours[id][key];
    return `${id} without ${key}`;
  },
  (data, box, { pickRoute }) => {
    const { entrance } = pickRoute(box.routes);
    if (entrance.worked !== "panel" || data.signals[`${entrance.id}C`]) return;
    const { line, at, facing } = data.signals[entrance.id];
    data.signals[`${entrance.id}C`] = {
      line,
      at,
      facing,
      head: "2-aspect",
      kind: "calling-on",
      under: entrance.id,
    };
    return `a calling-on signal under ${entrance.id}`;
  },
  (data, box, { pick }) => {
    const { id } = pick(box.lines);
    for (const signal of Object.values(data.signals))
      if (signal.line === id) signal.facing ??= data.lines[id].running;
    data.lines[id].running = "both";
    return `${id} is run both ways`;
  },
  (data, _, { pick }) => {
    const change = pick([{ speed: 90 }, { gradients: { "-5000": -60 } }, { gradients: { "-5000": 60 } }]);
    Object.assign(data, change);
    return JSON.stringify(change);
  },
];

/** The box's own trains, closer together. */
function busier(scenario, { between, next }) {
  const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 19);
  const through = scenario.trains.filter(
    ({ enters, leaves, calls = [] }) => enters && leaves && !calls.some((call) => call.reverse),
  );
  let dueS = 12 * 3600 + 20;
  const trains = Array.from({ length: 10 }, (_, index) => {
    const { stock, enters, leaves, calls = [], ...rest } = through[Math.floor(next() * through.length)];
    dueS += between(0, 90);
    return {
      ...{ id: `${rest.id[0]}Z0${index}`, name: rest.name, class: rest.class, offeredAs: rest.offeredAs },
      ...{ stock, enters: { ...enters, at: clock(dueS) }, leaves },
      calls: calls.map(({ at }) => ({ at })),
    };
  });
  const { format, box, stock } = scenario;
  return { format, box, name: "Busy", start: "12:00", end: "13:00", lateness: 0, stock, trains };
}

/** Makes each kind of train up to half as fast again, with as little as two thirds of its brake. */
function heavier(data, { next }) {
  for (const stock of Object.values(data.stock ?? {})) {
    const share = 1 - next() / 3;
    stock.mph *= 1 + next() / 2;
    stock.serviceBrake *= share;
    stock.emergencyBrake *= share;
  }
  return data;
}

/** A valid setup that is one to four changes worse than a template, a sketch or one of the boxes. */
export function weakened(id, seed) {
  const sound = soundSetup(id);
  const random = randomFrom("weaken", id, seed);
  const scenario = source("busy.yaml", busier(heavier(plainData(sound.scenario), random), random));
  let [data, box] = [heavier(plainData(sound.box), random), readBox(sound.box)];
  // Changes are worse together, so those to a route are made at one signal.
  const { entrance } = random.pick(
    box.routes.filter(({ legs }) => legs.some(({ segment }) => segment.fouls.length > 0)),
  );
  const pickRoute = (routes) =>
    routes.find((route) => route.entrance.id === entrance.id) ?? random.pick(routes);
  const changes = [];
  for (const wanted = random.pick([1, 2, 3, 4]); changes.length < wanted; ) {
    const worse = structuredClone(data);
    const change = random.pick(WEAKENINGS)(worse, box, { ...random, pickRoute });
    if (!change) continue;
    try {
      ({ box } = readSetup({ box: source("box.yaml", worse), scenario }));
      data = worse;
      changes.push(change);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { setup: { box: source("box.yaml", data), scenario, seed }, changes };
}
