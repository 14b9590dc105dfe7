import { parseCommand } from "../../src/commands/parse-command.ts";
import { movesTo } from "../../src/interlocking/frame/locking.ts";
import { legAhead } from "../../src/railway/blades.ts";
import { awaitsAuthority } from "../../src/railway/drivers/duties.ts";
import { perform } from "../../src/shift/perform.ts";
import { adviceFor, blockLedgers } from "../../src/shift/running.ts";
import { now, openShift, tick } from "../../src/shift/shift.ts";
import { watch } from "./inquiry.ts";
import { randomFrom } from "./weakening.ts";

/**
 * A signaller who keeps trains coming and, now and then, takes a fancy to something else and does all that the box
 * will allow to get it. Commands drawn one at a time would seldom get a train moving, let alone hurt it.
 */

const TICKS = 9000;
const COMMAND_EVERY_TICKS = 3;
/** Telephoned authority and emergency releases are outside the check's bounds. */
const NEVER = ["phone", "release", "relieve"];

const other = (lie) => (lie === "normal" ? "reverse" : "normal");

function legsAhead({ box, railway }, train) {
  const legs = [];
  for (let leg = box.legs[train.wheels[0].leg]; leg && legs.length < 40; leg = legAhead(railway, leg))
    legs.push(leg);
  return legs;
}

/** What its odometer will read at the next points or diamond. */
function metresAtPoints(shift, train) {
  const legs = legsAhead(shift, train);
  const before = legs.slice(1, legs.findIndex(({ end }) => end.points || end.across) + 1);
  return before.reduce((sum, { segment }) => sum + segment.lengthM, train.wheels[0].exitM);
}

/** The next command towards having a lever one way, whatever must be put back for it. */
function towards({ interlocking: { state }, box }, lever, lie) {
  if (lever.calledBy) {
    const { lever: caller, stroke } = lever.calledBy;
    const others = box.levers.filter(({ index }) => state.levers[index].stroke && index !== caller.index);
    const wanted = `${lie === "reverse" ? stroke : "restore"} ${caller.id}`;
    return [wanted, ...others.map(({ id }) => `restore ${id}`)];
  }
  const [move = { lever, lie }] =
    movesTo(
      state.levers.map((each) => each.lie),
      { lever, lie },
    ) ?? [];
  return move.lever.workedBy ? [] : [`${move.lie === "reverse" ? "pull" : "restore"} ${move.lever.id}`];
}

function putBack(shift, { entrance, lever }) {
  return lever ? towards(shift, lever, "normal").slice(0, 1) : [`cancel ${entrance.id}`];
}

function setRoute(shift, route) {
  const { lever, entrance, exitId, settings } = route;
  if (!lever) return [`route ${entrance.id} ${exitId}`];
  const wrong = settings.find(
    ({ points, lie }) => shift.interlocking.state.points[points.index].called !== lie,
  );
  return wrong?.points.lever && !lever.calledBy
    ? towards(shift, wrong.points.lever, wrong.lie)
    : towards(shift, lever, "reverse");
}

const isSet = ({ interlocking }, { index }) => interlocking.state.routes[index].set;

const routesAhead = (legs) => legs.flatMap(({ post }) => post?.routesOut ?? []).slice(0, 3);

const rivalsOf = ({ box }, route) =>
  box.routes.filter(
    ({ entrance, legs }) =>
      entrance !== route.entrance &&
      legs.some(({ segment }) =>
        route.legs.some((leg) => [leg.segment, ...leg.segment.fouls].includes(segment)),
      ),
  );

function insistOn(shift, route) {
  const rivals = rivalsOf(shift, route);
  return () => [
    ...rivals.filter((rival) => isSet(shift, rival)).flatMap((rival) => putBack(shift, rival)),
    ...(shift.interlocking.state.routes[route.index].used ? putBack(shift, route) : setRoute(shift, route)),
  ];
}

/** Each gives a function, which gives some commands to choose from until the fancy passes. */
const FANCIES = [
  ...Array(3).fill(function movePoints(shift, { pick }, ahead) {
    const points = pick(ahead.flatMap(({ end }) => end.points ?? [])) ?? pick(shift.box.points);
    if (!points) return null;
    const routes = pick([points.routes, points.routes, shift.box.routes]);
    return () => {
      const lie = other(shift.railway.state.points[points.index].lie);
      const held = routes.filter((route) => route.entrance.worked !== "automatic" && isSet(shift, route));
      const moves = !points.lever
        ? [`switch ${points.id} ${lie}`]
        : points.lever.workedBy === "machine"
          ? setRoute(shift, pick(points.routes.filter(({ lever }) => lever)) ?? pick(shift.box.routes)).slice(
              0,
              1,
            )
          : towards(shift, points.lever, lie);
      return [...held.flatMap((route) => putBack(shift, route)), ...moves];
    };
  }),
  function signalThisTrain(shift, { pick }, ahead) {
    return insistOn(shift, pick(routesAhead(ahead)) ?? pick(shift.box.routes));
  },
  ...Array(2).fill(function signalAcrossIt(shift, { pick }, ahead) {
    const rivals = routesAhead(ahead).flatMap((route) => rivalsOf(shift, route));
    return insistOn(shift, pick(rivals) ?? pick(shift.box.routes));
  }),
  function clearEverything(shift, { pick }) {
    return () => setRoute(shift, pick(shift.box.routes)).slice(0, 1);
  },
  function holdTrain(shift, { pick }, ahead) {
    const routes = pick(ahead.filter(({ post }) => post?.routesOut.length))?.post.routesOut ?? [];
    const rear = routes.flatMap(({ entrance }) => entrance.post.routesIn);
    return () => [
      ...routes.filter((route) => isSet(shift, route)).flatMap((route) => putBack(shift, route)),
      ...rear.flatMap((route) => setRoute(shift, route).slice(0, 1)),
    ];
  },
  function acceptAnything(shift, { pick }) {
    const { id, index } = pick(shift.box.neighbours.filter(({ block }) => block?.rear)) ?? {};
    return () => {
      if (!id || now(shift) % 30 !== 0) return [];
      const { asking, coming } = blockLedgers(shift)[index];
      if (asking) return [`bell ${id} ${asking.stage === "attention" ? 1 : asking.bell.code}`];
      const pegs = ["normal", "line-clear", "line-clear"].map((position) => `block ${id} ${position}`);
      return coming?.stage === "entered" ? [`bell ${id} 2-1`] : pegs;
    };
  },
  function anyControl({ box }, { pick }) {
    return () => [
      ...box.levers.filter(({ workedBy }) => !workedBy).map(({ id }) => `${pick(["pull", "restore"])} ${id}`),
      ...box.signals
        .filter(({ autoButton }) => autoButton)
        .map(({ id }) => `auto ${id} ${pick(["on", "off"])}`),
      ...box.points
        .filter(({ lever }) => !lever)
        .map(({ id }) => `switch ${id} ${pick(["normal", "reverse"])}`),
    ];
  },
];

/**
 * The first accident ends a turn, so a signaller who did everything would only ever show the commonest. Each has
 * scruples of their own: when a signal is not to be put back.
 */
const SCRUPLES = [
  () => false,
  () => false,
  (train, { entrance }) => train.driver.reliedOn.includes(entrance.post.index),
  (train, { entrance, legs }) =>
    train.driver.reliedOn.includes(entrance.post.index) ||
    legs
      .slice(0, legs.findLastIndex(({ end }) => end.points) + 1)
      .some(({ index }) => train.wheels[0].leg === index),
];

function signalsPutBackBy({ box }, { verb, lever, signal }) {
  return box.routes.filter((route) =>
    verb === "cancel"
      ? route.entrance.id === signal
      : verb === "restore" && (route.lever?.calledBy?.lever ?? route.lever)?.id === lever,
  );
}

/** Works a turn of a quarter of an hour. Gives the facts of the accident that ended it, if one did. */
export function workRecklessly(setup, turn) {
  const shift = openShift({ ...setup, seed: turn });
  const inquiry = watch(shift);
  const random = randomFrom("work", setup.seed, turn);
  const scruple = random.pick(SCRUPLES);
  const allowed = (command) =>
    !NEVER.includes(command.verb) &&
    !signalsPutBackBy(shift, command).some((route) => trains.some((train) => scruple(train, route)));
  const give = (command) => command && allowed(command) && perform(shift, command, { by: "signaller" });
  const { trains } = shift.railway.state;
  // A driver who has stopped in an emergency waits for an authority that will never come.
  const goesOn = () => now(shift) < TICKS && !inquiry.accident() && !trains.some(awaitsAuthority);
  const workFor = (ticks, work, done = () => false) => {
    for (const endTick = now(shift) + ticks; now(shift) < endTick && goesOn() && !done(); tick(shift)) work();
  };
  const byTheBook = () => now(shift) % 10 === 0 && give(adviceFor(shift)?.command);
  while (goesOn()) {
    workFor(random.between(20, 600), byTheBook);
    const train = random.pick(trains.filter(({ speedMps }) => speedMps > 0)) ?? random.pick(trains);
    if (!train) continue;
    const fancy = random.pick(FANCIES)(shift, random, legsAhead(shift, train));
    if (!fancy) continue;
    // Most often it comes when the train is near some points, or on them.
    const nearM = metresAtPoints(shift, train) - random.between(-30, random.pick([5000, 900, 600, 600, 60]));
    workFor(1500, byTheBook, () => train.odometerM >= nearM);
    workFor(random.between(200, 1200), () => {
      const text = now(shift) % COMMAND_EVERY_TICKS === 0 && random.pick(fancy());
      if (text) give(parseCommand(text, shift));
    });
    for (const { id, lever } of shift.box.points)
      if (!lever) give({ verb: "switch", points: id, position: "centre" });
  }
  return inquiry.accident();
}
