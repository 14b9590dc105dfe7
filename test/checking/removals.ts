import { parse } from "yaml";
import { checkBox } from "../../src/checking/check.ts";
import { excludes } from "../../src/interlocking/routes/conflicts.ts";
import { readBox } from "../../src/layout/box/read-box.ts";
import { opposed } from "../../src/layout/box/roads.ts";
import { bundledSetup, source } from "../support/sketch.ts";

/** Every lock that a box file can be written without, one at a time. */

const ids = (things) => things.map(({ id }) => id);
const without = (list, item) => list.filter((each) => each !== item);

/** With the flank points, which `settings` leaves out. */
const settingsOf = ({ sections }) => sections.flatMap(({ settings }) => settings);

function* frameLocks({ levers = {} }) {
  for (const [id, lever] of Object.entries(levers)) {
    for (const kind of ["releasedBy", "locks", "bothWays", "sequential", "tracksClear"]) {
      const list = [lever[kind] ?? []].flat();
      for (const item of list)
        yield [
          `lever ${id} ${kind} ${item}`,
          (data) => Object.assign(data.levers[id], { [kind]: without(list, item) }),
        ];
    }
    if (lever.lineClear) yield [`lever ${id} lineClear`, (data) => delete data.levers[id].lineClear];
  }
}

function* groundLocks(written, box) {
  for (const { id, lockedBy } of box.points) {
    for (const track of lockedBy) {
      const rest = ids(without(lockedBy, track));
      yield [
        `points ${id} lockedBy ${track.id}`,
        (data) => Object.assign(data.points[id], { lockedBy: rest }),
      ];
    }
    if (written.points[id].barFeet) yield [`points ${id} bar`, (data) => delete data.points[id].barFeet];
  }
  for (const { id, detects, post, head } of box.signals) {
    if (head !== "semaphore" && post.routesIn.length > 0)
      yield [`signal ${id} overlap`, (data) => Object.assign(data.signals[id], { overlap: 0 })];
    const all = ids(detects.map(({ points }) => points));
    for (const points of all)
      yield [
        `signal ${id} detects ${points}`,
        (data) => Object.assign(data.signals[id], { detects: without(all, points) }),
      ];
  }
}

/** The row for a route, which is added if the route was derived. */
export function rowOf(data, { entrance, exitId }) {
  data.routes ??= [];
  if (!data.routes.some(({ from }) => String(from) === entrance.id))
    data.routes.push(...entrance.routes.map((route) => ({ from: entrance.id, to: route.exitId })));
  return data.routes.find(({ from, to }) => String(from) === entrance.id && String(to) === exitId);
}

function* routeLocks(box) {
  for (const route of box.routes.filter(({ lever }) => !lever)) {
    const change = (what, fields) => [
      `route ${route.id} ${what}`,
      (data) => Object.assign(rowOf(data, route), fields),
    ];
    for (const track of route.tracks) {
      const [name, remove] = change(`track ${track.id}`, { tracks: ids(without(route.tracks, track)) });
      // One that runs on past the exit signal is proved twice over, and must come out of the overlap too.
      const twice = route.overlaps.some(({ tracks }) => tracks.includes(track));
      yield [
        name,
        (data) => [remove(data), twice && Object.assign(data.signals[route.exitId], { overlap: 0 })],
      ];
    }
    if (route.entrance.worked !== "panel") continue;
    yield change("approach locking", { approachLocking: { tracks: [], seconds: 0 } });
    if (route.holds) yield change("holding", { holds: undefined });
    const flank = settingsOf(route).filter(
      ({ points }) => !route.legs.some(({ end }) => end.points === points),
    );
    for (const setting of flank)
      yield change(`flank ${setting.points.id}`, {
        flank: Object.fromEntries(without(flank, setting).map(({ points, lie }) => [points.id, lie])),
      });
    // Routes that need points opposite ways have no separate lock to take out.
    const agrees = (other) =>
      !settingsOf(other).some((one) => settingsOf(route).some((own) => opposed(one, own)));
    for (const other of box.routes.filter(
      (each) => each.index > route.index && agrees(each) && excludes(route, each),
    ))
      yield change(`conflict ${other.id}`, { compatible: [other.id] });
  }
}

export const locksIn = (written, box) => [
  ...frameLocks(written),
  ...groundLocks(written, box),
  ...routeLocks(box),
];

export function removalsFrom(id) {
  const setup = bundledSetup(id);
  const [written, box] = [parse(setup.box.text, { merge: true }), readBox(setup.box)];
  return locksIn(written, box).map(([name, remove]) => ({
    name,
    check() {
      const data = JSON.parse(JSON.stringify(written));
      remove(data);
      return checkBox(
        { ...setup, box: source("box.yaml", data) },
        { goOn: ({ problems }) => problems === 0 },
      );
    },
  }));
}
