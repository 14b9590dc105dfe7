import { parseCommand } from "../../src/commands/parse-command.ts";
import { chance } from "../../src/common/hashing.ts";
import { perform } from "../../src/shift/perform.ts";
import { step } from "../../src/shift/running.ts";
import { now, openShift } from "../../src/shift/shift.ts";

export function everyCommand({ routes, signals, points, levers, crossings }) {
  const panel = signals.filter(({ worked }) => worked === "panel");
  return [
    ...routes
      .filter(({ entrance }) => panel.includes(entrance))
      .map(({ entrance, exitId }) => `route ${entrance.id} ${exitId}`),
    ...panel.flatMap(({ id }) => [`cancel ${id}`, `auto ${id} on`, `auto ${id} off`]),
    ...points
      .filter(({ lever }) => !lever)
      .flatMap(({ id }) => ["normal", "centre", "centre", "reverse"].map((to) => `switch ${id} ${to}`)),
    ...levers
      .filter(({ workedBy, works }) => !workedBy && works.kind !== "placer")
      .flatMap(({ id, works }) => [
        `pull ${id}`,
        `restore ${id}`,
        ...(works.kind === "routes" ? [`push ${id}`] : []),
      ]),
    ...crossings.flatMap(({ id }) => [`select ${id} stopping`, `select ${id} non-stopping`]),
  ];
}

/** Whether a command would take away a signal that some driver is moving towards, or about to. */
function inDriversFace({ box, railway, interlocking }, command) {
  const lever = box.levers.find(({ id }) => id === command.lever);
  const called =
    lever?.works.kind === "routes"
      ? [lever.works.push, lever.works.pull]
      : [command.verb === "restore" ? lever : null];
  const signals = [
    ...called.map((each) => each?.works.signal),
    box.signals.find(({ id }) => command.verb === "cancel" && id === command.signal),
  ];
  const off = signals.some((signal) =>
    signal?.routes.some(({ index }) => interlocking.state.routes[index].cleared),
  );
  return (
    (off || command.mode === "stopping") &&
    railway.state.trains.some(({ speedMps, driver }) => speedMps > 0 || driver.duty.kind === "driving")
  );
}

function runMeddling(setup, ticks, everyTicks, texts, allowed, autoFor) {
  const shift = openShift(setup);
  const commands = texts(shift.box).map((text) => parseCommand(text, shift));
  while (now(shift) < ticks) {
    step(shift, autoFor(now(shift)));
    if (now(shift) % everyTicks !== 0) continue;
    const command = commands[Math.floor(chance(setup.seed, "meddle", now(shift)) * commands.length)];
    if (allowed(shift, command)) perform(shift, command, { by: "signaller" });
  }
  return shift;
}

/** Forty minutes of a random control every half second, with the automatic signaller keeping trains coming. */
export function meddle(setup, { careful }) {
  return runMeddling(
    setup,
    24_000,
    5,
    everyCommand,
    (shift, command) => !careful || !inDriversFace(shift, command),
    () => true,
  );
}

function everyMistake({ neighbours, bells, relievingInstrument }) {
  const codes = [
    "1",
    "1",
    "1",
    "1",
    "2",
    "2",
    "2-1",
    "2-1",
    "3-1",
    "3-1",
    "4",
    "3-5",
    "7-7",
    ...bells.map(({ code }) => code),
  ];
  const positions = ["normal", "line-clear", "train-on-line"];
  return [
    ...neighbours.flatMap(({ id }) => [
      ...codes.map((code) => `bell ${id} ${code}`),
      ...[...positions, ...positions, ...positions].map((position) => `block ${id} ${position}`),
      ...["ask", "hold-trains", "release"].map((message) => `phone ${id} ${message}`),
    ]),
    ...["answer", "repeat-back", "confirm", "hang-up"],
    ...(relievingInstrument
      ? ["normal", "release", "key", "open", "close"].map((move) => `relieve ${move}`)
      : []),
  ];
}

/** Twelve minutes of wrong bells, pegs and calls. Every other minute, nobody competent is at the box. */
export function blunder(setup) {
  return runMeddling(
    setup,
    7200,
    37,
    everyMistake,
    () => true,
    (tick) => tick % 1200 < 600,
  );
}
