import { bundledLibrary } from "../../src/cli/files.ts";
import { parseCommand } from "../../src/commands/parse-command.ts";
import { parseDuration } from "../../src/common/clock.ts";
import { ticksIn } from "../../src/common/units.ts";
import { emptyRailway } from "../../src/layout/scenario/read-scenario.ts";
import { describeShift } from "../../src/presenting/views/describe-shift.ts";
import { refusalText } from "../../src/presenting/words/refusals/explain.ts";
import { resultsOf } from "../../src/records/results.ts";
import { lookUp } from "../../src/shift/library.ts";
import { perform } from "../../src/shift/perform.ts";
import { runTo, step } from "../../src/shift/running.ts";
import { now, openShift } from "../../src/shift/shift.ts";

/** Small railways for tests, and a way to work them. */

export const UNIT = {
  vehicles: [{ kind: "unit", count: 4, feet: 66, bogieCentres: 46, wheelbase: 8 }],
  mph: 60,
  acceleration: 0.5,
  fullPowerMph: 28,
  serviceBrake: 0.7,
  emergencyBrake: 0.85,
  buildUp: 2,
};

export const source = (file, data) => ({ file, text: JSON.stringify(data) });

export function boxFile(box) {
  const lines = Object.entries(box.lines).map(([id, line], row) => [
    id,
    { draw: { [line.start.at]: row * 40 }, ...line },
  ]);
  return source("box.yaml", {
    format: 1,
    id: "sketch",
    name: "Sketch",
    neighbours: { west: { name: "West" }, east: { name: "East" }, north: { name: "North" } },
    diagram: { size: [1000, 200], columns: { 0: 0, 5000: 1000 } },
    ...box,
    lines: Object.fromEntries(lines),
  });
}

export function scenarioFile(trains, more = {}, box = "sketch") {
  const head = { format: 1, box, name: "Test", start: "12:00", end: "13:00" };
  return source("test.yaml", { ...head, stock: { unit: UNIT }, trains, ...more });
}

export function train(id, more = {}) {
  return {
    id,
    name: id,
    stock: "unit",
    enters: { from: "west", at: "12:00" },
    leaves: { to: "east" },
    ...more,
  };
}

export function sketch(box, trains = [], more = {}) {
  return signaller(openShift({ box: boxFile(box), scenario: scenarioFile(trains, more), seed: 1 }));
}

const library = bundledLibrary();
const kindOf = ({ text }) => /^kind: (\w+)/m.exec(text)?.[1] ?? "shift";

export const scenariosOf = (kind) =>
  library.flatMap((box) => box.scenarios.filter((each) => kindOf(each.source) === kind).map(({ id }) => id));

export const scenarios = scenariosOf("shift");

/** Set SEEDS to try more than the usual number. */
export const seeds = (count) =>
  Array.from({ length: Number(process.env.SEEDS ?? count) }, (_, index) => index + 1);

export function bundledSetup(id, seed = 1) {
  const { box, scenario } = lookUp(library, id);
  return { box, scenario: scenario ?? emptyRailway(id, 12 * 3600), seed };
}

/** One of the real boxes: with its own scenario, empty, or with the trains given. */
export function bundled(id, trains = null, more = {}) {
  const setup = bundledSetup(id);
  return signaller(openShift(trains ? { ...setup, scenario: scenarioFile(trains, more, id) } : setup));
}

export function signaller(shift) {
  const matching = (text) => {
    const words = text.split(" ");
    return (event) =>
      words.every((word, index) => word === [event.kind, event.id, event.state ?? event.place][index]);
  };
  const box = {
    shift,
    /** Why a command is refused, or null. */
    refusal(text) {
      const refusal = perform(shift, parseCommand(text, shift), { by: "signaller" });
      return refusal && refusalText(refusal);
    },
    /** Commands that must be accepted, and waits such as `+6s`. */
    work(...steps) {
      for (const text of steps) {
        const refused = text.startsWith("+")
          ? runTo(shift, now(shift) + ticksIn(parseDuration(text.slice(1))))
          : box.refusal(text);
        if (refused) throw new Error(`"${text}" was refused: ${refused}`);
      }
      return box;
    },
    /** Leaves the box to the automatic signaller for some seconds. */
    auto(seconds) {
      runTo(shift, now(shift) + ticksIn(seconds), true);
      return box;
    },
    /** The box's indication of one of its `tracks`, `signals`, `points` or `crossings`, or of its `services`. */
    shows(list, id) {
      const index = (shift.box[list] ?? shift.scenario[list]).findIndex((each) => each.id === id);
      return box.view()[list === "tracks" ? "occupied" : list][index];
    },
    /** Runs to the next event like `track BZ occupied`, and gives its time. */
    until(text, auto = false) {
      const last = now(shift) + ticksIn(3600);
      for (let seen = shift.events.length; now(shift) < last; ) {
        step(shift, auto);
        const event = shift.events.slice(seen).find(matching(text));
        if (event) return event.at;
        seen = shift.events.length;
      }
      throw new Error(`"${text}" never happened`);
    },
    /** Rings a code, and waits for any answer. Gives the codes heard back. */
    ring(neighbour, ...codes) {
      const before = box.events(`bell-heard ${neighbour}`).length;
      for (const code of codes) box.work(`bell ${neighbour} ${code}`, "+9s");
      return box
        .events(`bell-heard ${neighbour}`)
        .slice(before)
        .map(({ state }) => state);
    },
    /** Answers a neighbour's next offer, and gives Line Clear. */
    accept(neighbour) {
      box.until(`bell-heard ${neighbour} 1`);
      const [code] = box.ring(neighbour, "1");
      return box.work(`bell ${neighbour} ${code}`, `block ${neighbour} line-clear`);
    },
    /** Gives a message on the telephone, and sees it repeated back rightly. */
    say(message) {
      box.work(`phone ${message}`);
      const { heard, about, heardFacts, facts } = shift.staff.state.telephone.call.message;
      return box.work(...(heard === about && heardFacts === facts ? [] : ["correct"]), "confirm");
    },
    /** Waits for the telephone, and gives what the caller says. */
    listen() {
      if (box.view().telephone.ringing.length === 0) box.until("ringing");
      return box.work("answer").view().telephone.call.lines.at(-1).text;
    },
    block: (id) => box.view().blocks[shift.box.neighbours.findIndex((neighbour) => neighbour.id === id)],
    lever: (id) => box.view().levers[shift.box.levers.findIndex((lever) => lever.id === id)].position,
    events: (text) => shift.events.filter(matching(text)),
    times: (text) => box.events(text).map((event) => event.at),
    seconds: () => now(shift) / 10,
    aspect: (id) =>
      shift.railway.state.signals[shift.box.signals.findIndex((signal) => signal.id === id)].aspect,
    lie: (id) => shift.railway.state.points[shift.box.points.findIndex((points) => points.id === id)].lie,
    mph: (index = 0) => shift.railway.state.trains[index].speedMps / 0.44704,
    results: () => resultsOf(shift),
    view: () => describeShift(shift),
  };
  return box;
}
