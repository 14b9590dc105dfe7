import { now } from "../../src/shift/shift.ts";

/**
 * Says whether a reliance explains an accident, from what wheels, blades and arms really did. It shares no code with the
 * check, and reads nothing of a report but each warning's kind and ids.
 */

const isOff = (aspect) => aspect !== "danger" && aspect !== "dark";

/**
 * Keeps the story of each train. `accident` gives the first derailment, collision or run-through, or the first near miss:
 * a train that overruns a signal onto points that have moved, or a road that has been signalled, since it was put back.
 */
export function watch(shift) {
  const { box, railway, interlocking, scenario } = shift;
  const stories = new Map();
  let [seen, accident] = [0, null];
  const worked = box.routes.map(({ index }) => interlocking.state.routes[index].set);

  const record = (kind, place, ids) => {
    accident ??= {
      kind,
      place,
      shift,
      at: now(shift) / 10,
      trains: ids.map((id) => ({ id, ...stories.get(id) })),
    };
  };

  /** The road of a signal that was put back in front of a train has been given away, at the places that `isAt` finds. */
  const noteGivenAway = (kind, place, concerns, isAt) => {
    for (const story of stories.values()) {
      for (const { route, when } of story.putBack)
        if (when === "approaching" && concerns(route))
          story.givenAway.push({ kind, place, post: route.entrance.post, isAt });
    }
  };

  const noteMoving = (id) => {
    for (const story of stories.values()) if (isAstride(story, id)) story.movedUnder.push(id);
    const concerns = ({ settings }) => settings.some(({ points }) => points.id === id);
    noteGivenAway("near-miss", id, concerns, (story) => isAstride(story, id));
  };

  const noteCleared = (id) => {
    const cleared = box.routes.find(
      ({ entrance, index }) => entrance.id === id && interlocking.state.routes[index].set,
    );
    const crosses = ({ segment, opposite }) =>
      cleared?.legs.some((leg) => leg === opposite || segment.fouls.includes(leg.segment));
    const concerns = ({ entrance, legs }) => entrance.post !== cleared?.entrance.post && legs.some(crosses);
    noteGivenAway("conflict", id, concerns, ({ front }) => crosses(front));
  };

  const follow = (train) => {
    const { id, origin } = scenario.services[train.service];
    const story = stories.get(id) ?? {
      from: origin.boundary?.neighbour,
      cameTick: now(shift),
      passed: [],
      putBack: [],
      movedUnder: [],
      givenAway: [],
    };
    stories.set(id, story);
    if (story.crossingM === train.nextCrossingM) return;
    const legs = train.wheels.map(({ leg }) => box.legs[leg]);
    const { post } = story.front && story.front !== legs[0] ? story.front : {};
    // A very short leg can be crossed within a tick, so the posts are taken from under the whole train.
    for (const each of [post, ...legs.slice(1).map((leg) => leg.post)]) {
      if (!each || story.passed.some((pass) => pass.post === each)) continue;
      const off = each.signals.filter(
        ({ index, role }) => role !== "distant" && isOff(railway.state.signals[index].aspect),
      );
      if (each.role === "stop" || (each.role === "shunt" && off.length > 0))
        story.passed.push({
          post: each,
          tick: now(shift),
          speedMps: train.speedMps,
          onSight: train.driver.onSight,
        });
    }
    Object.assign(story, { front: legs[0], legs, train, crossingM: train.nextCrossingM });
    // Whether it then comes to harm is a matter of a second or two.
    const reached = story.givenAway.find(({ post, isAt }) => overran({ shift }, { id }, post) && isAt(story));
    if (reached) record(reached.kind, reached.place, [id]);
  };

  const notePutBack = (route) => {
    const { post } = route.entrance;
    for (const story of stories.values()) {
      const when = story.passed.some((pass) => pass.post === post)
        ? "passed"
        : story.train.driver.promised > 0 || story.train.driver.reliedOn.includes(post.index)
          ? "approaching"
          : null;
      if (when === "approaching") story.givenAway = story.givenAway.filter((moved) => moved.post !== post);
      if (when) story.putBack.push({ route, when, tick: now(shift), front: story.front, legs: story.legs });
    }
  };

  shift.witnesses.push(() => {
    if (accident) return;
    for (const train of railway.state.trains) follow(train);
    for (const route of box.workedRoutes) {
      const { set } = interlocking.state.routes[route.index];
      if (worked[route.index] && !set) notePutBack(route);
      worked[route.index] = set;
    }
    for (; seen < shift.events.length && !accident; seen++) {
      const { kind, id, state, place } = shift.events[seen];
      if (kind === "points" && state === "moving") noteMoving(id);
      else if (kind === "signal" && isOff(state)) noteCleared(id);
      else if (kind === "run-through") record(kind, place, [id]);
      else if (kind === railway.state.accidents[0]?.kind)
        record(kind, place, railway.state.accidents[0].trains);
    }
  });
  return { accident: () => accident };
}

/** Whether a train has wheels on each side of some points' blades. */
function isAstride({ legs }, id) {
  // The leg up to the blades may itself lie between two axles.
  const spanned = legs.slice(0, -1).map(({ opposite }) => opposite);
  return [...legs.slice(1), ...spanned].some(({ end }) => end.points?.id === id);
}

const lastPost = ({ passed }) => passed.at(-1)?.post;
const reads = (post, ids) => post?.signals.some(({ id }) => ids.includes(id)) ?? false;
const isAtPoints = ({ kind }) => ["derailment", "run-through", "near-miss"].includes(kind);

/** Whether it happened on a route's own track, or at its points. */
function isOnRoute(accident, train, { legs, settings }) {
  return isAtPoints(accident)
    ? settings.some(({ points }) => points.id === accident.place)
    : train.legs.some(
        (leg) => legs.includes(leg) || legs.some(({ segment }) => segment.fouls.includes(leg.segment)),
      );
}

/** A train came to grief on the road of a listed signal, which had been put back at some moment in its journey. */
const putBack =
  (when, more = () => true) =>
  (accident, ids) =>
    accident.trains.some((train) =>
      train.putBack.some(
        (act) =>
          act.when === when &&
          ids.includes(act.route.entrance.id) &&
          isOnRoute(accident, train, act.route) &&
          more(act, accident, train),
      ),
    );

/** Whether the locking did hold the road when a signal was put back. */
const wasTimed = ({ shift }, { route, tick }) =>
  shift.events.some(
    ({ at, id, state }) =>
      Math.round(at * 10) === tick &&
      (route.lever
        ? id === route.lever.id && state === "checked"
        : id === route.id && state === "approach-locked"),
  );

const movedUnder = (accident, id) =>
  isAtPoints(accident) && accident.place === id && accident.trains[0].movedUnder.includes(id);

/** One train ran into the back or the face of another on plain line. */
const ranInto = ({ kind, trains }) =>
  kind === "collision" &&
  trains.length === 2 &&
  trains[1].legs.some(
    ({ segment }) => segment === trains[0].front.segment || segment === trains[0].front.end.next?.segment,
  );

const isUnproved = (train, post) =>
  train.legs.some(({ segment: { track } }) => track === null || track === post.leg.segment.track);

/** Let past a listed signal that was off, into a train that no track circuit of that signal's could show. */
const intoUnproved = (accident, ids) => {
  const [behind, ahead] = accident.trains;
  const post = lastPost(behind);
  return ranInto(accident) && reads(post, ids) && !overran(accident, behind, post) && isUnproved(ahead, post);
};

const overran = ({ shift }, { id }, post) =>
  shift.railway.state.spads.some(({ train, signal }) => train === id && signal === post?.id);

const passing = ({ passed }, post) => passed.find((pass) => pass.post === post)?.tick ?? Infinity;

/** A train from a listed box ran into the one before it, past no signal of this box that had been put back between them. */
const followedIn = (how) => (accident, ids) => {
  const [behind, ahead] = accident.trains;
  if (!ranInto(accident) || behind.from !== ahead.from || !ids.includes(behind.from?.id)) return false;
  const protectedBy = ({ post, tick }) =>
    post.signals.some(({ lever }) => !lever?.workedBy) &&
    !overran(accident, behind, post) &&
    ahead.putBack.some((act) => act.route.entrance.post === post && act.when === "passed" && act.tick < tick);
  const turns = accident.shift.events.filter(
    ({ kind, id, section, at }) =>
      kind === "instrument" &&
      id === behind.from.id &&
      section === "rear" &&
      at * 10 > ahead.cameTick &&
      at * 10 <= behind.cameTick,
  );
  const arrived = passing(ahead, behind.from.block.rear.home) < behind.cameTick;
  return (
    !behind.passed.some(protectedBy) &&
    how({ turned: turns.length > 0, arrived, pastHome: behind.passed.length > 0 })
  );
};

/** What each kind of reliance can explain. One that is not here explains nothing. */
const EXPLAINS = {
  "points-unheld": (accident, ids) => ids.some((id) => movedUnder(accident, id)),
  "short-bar": (accident, ids) => ids.some((id) => movedUnder(accident, id)),
  "short-track": (accident, ids) =>
    accident.shift.box.points.some(
      ({ id, lockedBy }) => lockedBy.some((track) => ids.includes(track.id)) && movedUnder(accident, id),
    ),
  "put-back": putBack("approaching"),
  "short-back-lock": putBack("approaching", ({ route, legs }) =>
    legs.every(({ segment }) => !route.lever.backLock.tracks.includes(segment.track)),
  ),
  "short-release": putBack("approaching", (act, accident) => wasTimed(accident, act)),
  "approach-blind-spot": putBack("approaching", (act, accident, train) => {
    const { route, front, tick } = act;
    const rear = train.putBack.find(
      (each) => route.entrance.post.routesIn.includes(each.route) && each.tick <= tick,
    )?.route;
    const shown = rear && !rear.lever && rear.legs.includes(front) && front.segment.track !== rear.berth;
    return rear && !shown && !wasTimed(accident, act);
  }),
  // Only while the front was still short of the place: points that move under a train must be listed themselves.
  "passed-unseen": putBack("passed", ({ route, front }, accident) => {
    const { kind, place } = accident;
    const at = route.legs.findLastIndex(({ end, segment }) =>
      kind === "collision" ? segment.fouls.length > 0 : end.points?.id === place,
    );
    const from = route.legs.indexOf(front);
    return kind === "collision" ? at >= 0 && !ranInto(accident) : from >= 0 && from <= at;
  }),
  "called-on-at-speed": (accident, ids) => {
    const { post, onSight, speedMps } = accident.trains[0].passed.at(-1) ?? {};
    return ranInto(accident) && reads(post, ids) && onSight && speedMps > 7;
  },
  "line-unproved": intoUnproved,
  "line-partly-unproved": intoUnproved,
  "false-promise": (accident, ids) =>
    accident.trains.some(
      (train) =>
        reads(lastPost(train), ids) &&
        overran(accident, train, lastPost(train)) &&
        !train.putBack.some(({ route }) => route.entrance.post === lastPost(train)),
    ),
  "unsignalled-entry": ({ trains }, ids) =>
    trains.some(({ from, passed }) => ids.includes(from?.id) && passed.length === 0),
  "home-not-proved": followedIn(({ turned, pastHome }) => turned && pastHome),
  "arrival-not-proved": followedIn(({ turned, arrived }) => turned && !arrived),
  "left-at-line-clear": followedIn(({ turned }) => !turned),
  crossing: ({ kind, place }, ids) => kind === "crossing-collision" && ids.includes(place),
};

export function explanationOf(accident, relianceDetails) {
  return relianceDetails.find(({ kind, ids }) => EXPLAINS[kind]?.(accident, ids))?.kind ?? null;
}

export function describeAccident({ kind, place, at, trains }) {
  const told = trains.map(({ id, passed, putBack: acts, front }) => {
    const back = acts.map(({ route, when }) => `${route.id} ${when}`);
    const where = `${front.segment.line.id} ${Math.round(front.segment.fromM / 0.9144)}`;
    return `${id} on ${where}, past [${passed.map(({ post }) => post.id)}], put back [${[...new Set(back)]}]`;
  });
  return `${kind} at ${place} after ${at} s: ${told.join("; ")}`;
}
