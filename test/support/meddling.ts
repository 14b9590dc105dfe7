import { chance } from "../../src/layout/hashing.ts";
import { parseCommand } from "../../src/layout/script/parse-command.ts";
import { perform } from "../../src/shift/commands.ts";
import { step } from "../../src/shift/running.ts";
import { now, openShift } from "../../src/shift/shift.ts";

function everyCommand({ routes, signals, points, levers }) {
  const panel = signals.filter(({ worked }) => worked === "panel");
  return [
    ...routes
      .filter(({ entrance }) => panel.includes(entrance))
      .map(({ entrance, exitId }) => `route ${entrance.id} ${exitId}`),
    ...panel.flatMap(({ id }) => [`cancel ${id}`, `auto ${id} on`, `auto ${id} off`]),
    ...points
      .filter(({ lever }) => !lever)
      .flatMap(({ id }) => ["normal", "centre", "centre", "reverse"].map((to) => `switch ${id} ${to}`)),
    ...levers.flatMap(({ id }) => [`pull ${id}`, `restore ${id}`]),
  ];
}

/** Whether a command would take away a signal that some driver is moving towards, or about to. */
function inDriversFace({ box, railway, interlocking }, command) {
  const lever = command.verb === "restore" && box.levers.find(({ id }) => id === command.lever);
  const signal = lever
    ? lever.works.signal
    : box.signals.find(({ id }) => command.verb === "cancel" && id === command.signal);
  if (!signal?.routes.some(({ index }) => interlocking.state.routes[index].cleared)) return false;
  return railway.state.trains.some(({ speedMps, driver }) => speedMps > 0 || driver.duty.kind === "driving");
}

/** Forty minutes of a random command every half second, with the automatic signaller keeping trains coming. */
export function meddle(setup, { careful }) {
  const shift = openShift(setup);
  const commands = everyCommand(shift.box).map((text) => parseCommand(text, shift));
  while (now(shift) < 24_000) {
    step(shift, true);
    if (now(shift) % 5 !== 0) continue;
    const command = commands[Math.floor(chance(setup.seed, "meddle", now(shift)) * commands.length)];
    if (!careful || !inDriversFace(shift, command)) perform(shift, command, { by: "signaller" });
  }
  return shift;
}
