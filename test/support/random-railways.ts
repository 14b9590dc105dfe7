import { chance } from "../../src/common/hashing.ts";
import { singleLineBox } from "./single-line-railways.ts";
import { UNIT } from "./sketch.ts";

/** Seeded railways of single lines, loops and termini, each with a timetable, and a judge of whether it can be worked. */

const unit = (count) => ({ ...UNIT, vehicles: [{ ...UNIT.vehicles[0], count }] });
/** A long train fits only a long loop. */
export const STOCK = { unit: unit(3), long: unit(16) };

const clock = (seconds) => new Date((12 * 3600 + seconds) * 1000).toISOString().slice(11, 19);

export function randomRailway(seed) {
  let draws = 0;
  const random = () => chance(seed, "railway", String(draws++));
  const pick = (...options) => options[Math.floor(random() * options.length)];
  const count = pick(1, 1, 2, 2, 3, 3);
  const termini = count > 1 ? pick([], [], [], ["east"], ["west"], ["east", "west"]) : pick([], [], ["east"]);
  const isTerminus = (n) =>
    (n === 1 && termini.includes("west")) || (n === count && termini.includes("east"));
  const frame = random() < 0.5;
  const plan = {
    stations: Array.from({ length: count }, (_, index) =>
      isTerminus(index + 1) ? "long" : pick("short", "short", "long"),
    ),
    intermediates: Array.from({ length: count + 1 }, () =>
      pick(null, null, "worked", frame ? null : "automatic"),
    ),
    termini,
    frame,
    overlap: frame ? 0 : pick(0, 200),
  };

  const spreadS = pick(0, 240, 600, 1500);
  const taken = new Set();
  const trains = Array.from({ length: pick(2, 3, 4, 5, 6) }, (_, index) => {
    const long = random() < 0.35;
    const way = pick(1, -1);
    const [from, to] = way > 0 ? ["west", "east"] : ["east", "west"];
    const atS = 60 + Math.floor(random() * spreadS);
    const fits = (n) => !long || plan.stations[n - 1] === "long";
    const stations = plan.stations.map((_, n) => (way > 0 ? n + 1 : count - n));
    const origin = termini.includes(from) ? stations[0] : random() < 0.25 && pick(...stations);
    const road = pick("m", "l");
    const stands = origin && fits(origin) && !(origin === stations.at(-1) && termini.includes(to));
    if (stands ? taken.has(road + origin) : termini.includes(from)) return [];
    if (stands) taken.add(road + origin);
    const ahead = stands ? stations.slice(stations.indexOf(origin) + 1) : stations;
    const turnsBack = termini.includes(to) || random() < 0.15;
    const last = termini.includes(to) ? ahead.at(-1) : turnsBack && pick(...ahead.filter(fits));
    const isPutAway = Boolean(last) && (termini.includes(from) || random() < 0.2);
    const outward = last ? ahead.slice(0, ahead.indexOf(last)) : ahead;
    const call = (n, more) => ({ at: pick("m", "l") + n, ...more });
    const service = {
      id: `${pick(1, 2, 2, 6)}A0${index + 1}`,
      name: "Train",
      stock: long ? "long" : "unit",
      ...(stands
        ? { stands: { at: road + origin, facing: way > 0 ? "down" : "up" } }
        : { enters: { from, at: clock(atS) } }),
      calls: [
        ...(stands ? [{ at: road + origin, depart: clock(atS) }] : []),
        ...outward.filter((n) => fits(n) && random() < 0.5).map((n) => call(n)),
        ...(last ? [call(last, { reverse: !isPutAway })] : []),
      ],
      ...(!isPutAway && { leaves: { to: last ? from : to } }),
    };
    return { service, long, way, atS, start: stands ? origin : null, last: last || null, isPutAway };
  }).flat();
  return { plan, trains, box: singleLineBox(plan), services: trains.map(({ service }) => service) };
}

/**
 * Tries every order of moves on a plain model that shares nothing with the automatic signaller. A single line
 * holds one train, and a station two. A train that is too long for a loop also holds the line behind it, and
 * no train may then come in from the other side. The real railway allows more, so "no" means only "not shown".
 */
export function canBeWorked({ plan, trains }) {
  const count = plan.stations.length;
  // Station n is at 2n, with a single line on each side. Trains wait outside at 0 and 2 * count + 2.
  const start = trains.map(({ way, start: station }) => ({
    at: station ? 2 * station : way > 0 ? 0 : 2 * count + 2,
    way,
    stage: station ? "out" : "due",
  }));
  const overhangs = (index, { at }) =>
    trains[index].long && at % 2 === 0 && plan.stations[at / 2 - 1] === "short";
  const isBefore = (a, b) => trains[a].atS < trains[b].atS || (trains[a].atS === trains[b].atS && a < b);
  const moved = (state, index) => {
    const { at, way, stage } = state[index];
    const to = at + way;
    const others = state.map((each, other) => ({ ...each, other })).filter(({ other }) => other !== index);
    if (
      stage === "due" &&
      others.some((each) => each.stage === "due" && each.at === at && isBefore(each.other, index))
    )
      return null;
    if (to < 1 || to > 2 * count + 1) return { at: -1, way, stage: "done" };
    const there = others.filter((each) => each.at === to);
    const long = others.filter((each) => overhangs(each.other, each));
    if (to % 2 === 1)
      return there.length > 0 || long.some((each) => each.at - each.way === to)
        ? null
        : { at: to, way, stage: stage === "due" ? "out" : stage };
    if (there.length > 1 || (plan.overlap > 0 && long.some((each) => each.at === to))) return null;
    if (stage !== "out" || to !== 2 * trains[index].last) return { at: to, way, stage };
    return trains[index].isPutAway ? { at: to, way, stage: "done" } : { at: to, way: -way, stage: "back" };
  };
  const seen = new Map([[JSON.stringify(start), start]]);
  for (const state of seen.values()) {
    if (state.every(({ stage }) => stage === "done")) return true;
    state.forEach(({ stage }, index) => {
      const next = stage !== "done" && moved(state, index);
      if (next) seen.set(JSON.stringify(state.with(index, next)), state.with(index, next));
    });
  }
  return false;
}
