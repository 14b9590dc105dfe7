import { isProceed } from "../../../layout/box/signalling.ts";
import type { Leg } from "../../../layout/box/track.ts";
import { occurrenceText } from "../../../presenting/words/occurrence-words.ts";
import { groundOf } from "../../../railway/crossing/barriers.ts";
import { linesideOf } from "../../../railway/lineside.ts";
import { hasDriver, leadingLeg, type Train } from "../../../railway/trains/train.ts";
import type { Shift } from "../../../shift/shift.ts";
import { isSecure } from "../authorities.ts";
import type { Check, Checks, Evidence, Verdict } from "../check.ts";
import type { Stretch } from "../ground.ts";
import { meets, nameOf, railsOpenTo, routeWorked, trainsOn, trainThat, withFouling } from "../ground.ts";
import { clearingPointsEntered, groundsToSetBack, railsBack, sectionEntered } from "../setting-back.ts";
import { awaitedTrains, isHeldFor } from "./block.ts";

/** The margin that is kept clear behind a train that is set back. */
const MARGIN_M = 400;

const stretchOf = (legs: Leg[]): Stretch => new Set(legs.map(({ segment }) => segment));

function atSettingBack(judge: (train: Train, evidence: Evidence) => Verdict): Check {
  return {
    event(event, evidence) {
      const train = trainThat(event, evidence.shift, "setting-back");
      return train && judge(train, evidence);
    },
  };
}

function trainsSettingBack({ railway }: Shift): Train[] {
  return railway.state.trains.filter(({ driver }) => driver.duty.kind === "setting-back");
}

/** Whether a train could reach some track with no signal at danger in its way, automatic ones included. */
function canReach(shift: Shift, train: Train, stretch: Stretch): boolean {
  const rails = railsOpenTo(shift, train);
  const red = rails.findIndex(
    ({ post }) =>
      post?.role === "stop" &&
      !post.signals.some((signal) => isProceed(linesideOf(shift.railway, signal).aspect)),
  );
  return meets(red < 0 ? rails : rails.slice(0, red + 1), stretch);
}

function whyUnsafe(train: Train, evidence: Evidence): string | undefined {
  const { shift, hazards } = evidence;
  const path = railsBack(shift, train);
  const inTheWay = trainsOn(shift, withFouling(path)).find((other) => other !== train);
  if (inTheWay) return `${nameOf(shift, inTheWay)} behind it.`;
  const margin = stretchOf(railsBack(shift, train, MARGIN_M));
  const coming = shift.railway.state.trains.find((other) => {
    if (other === train || !hasDriver(other)) return false;
    const moving = other.speedMps > 0;
    const free = moving || other.driver.duty.kind === "driving" || other.driver.duty.kind === "at-call";
    return (
      (moving && meets([leadingLeg(shift.railway, other)], margin)) ||
      (free && canReach(shift, other, stretchOf(path)))
    );
  });
  if (coming) return `${nameOf(shift, coming)} free to come up behind it.`;
  const accepted = awaitedTrains(evidence).find(
    ({ neighbour, service }) =>
      service !== train.service && clearingPointsEntered(shift, train).includes(neighbour),
  );
  if (accepted) return `${accepted.name} accepted behind it.`;
  // Drawing away from an obstruction starts on the stretch that it closes.
  const closed = hazards.find(
    ({ kind, stretch }) =>
      (kind === "blockage" && meets(path, stretch)) ||
      ((kind === "obstructed" || kind === "doubtful") &&
        meets(path, stretch) &&
        !meets(path.slice(0, 1), stretch)),
  );
  if (closed) return `the line behind it closed. ${occurrenceText(shift.box, closed.trouble)}`;
  const loose = path
    .slice(0, -1)
    .some(
      ({ end }) =>
        "points" in end &&
        !(end.kind === "facing" ? (["normal", "reverse"] as const) : [end.lie]).some((lie) =>
          isSecure(evidence, { points: end.points, lie }),
        ),
    );
  return loose ? "points behind it not secure." : undefined;
}

export const WRONG_DIRECTION_CHECKS: Checks<
  | "set-back-needless"
  | "set-back-unsafe"
  | "set-back-over-crossing"
  | "set-back-unprotected"
  | "no-blocking-back-outside"
> = {
  "set-back-needless": atSettingBack(
    (train, evidence) =>
      groundsToSetBack(evidence, train).length > 0 ||
      `You set ${nameOf(evidence.shift, train)} back when it could have gone on.`,
  ),
  "set-back-unsafe": atSettingBack((train, evidence) => {
    const why = whyUnsafe(train, evidence);
    return why ? `You set ${nameOf(evidence.shift, train)} back with ${why}` : true;
  }),
  "set-back-over-crossing": atSettingBack((train, { shift, notes }) => {
    const path = stretchOf(railsBack(shift, train));
    const crossings = shift.box.sites.flatMap(({ crossing, index }) =>
      crossing?.lines.some(({ segments }) => segments.some((each) => path.has(each)))
        ? { crossing, index }
        : [],
    );
    for (const { crossing, index } of crossings) {
      const sent = `You set ${nameOf(shift, train)} back over ${crossing.name} crossing`;
      const heardFrom = notes.heard.some(
        ({ topic, about }) => topic === "in-local-control" && about === crossing.id,
      );
      if (!heardFrom || !groundOf(shift.railway, crossing).attended)
        return `${sent} with no attendant there.`;
      if (!train.driver.cautions.some(({ site }) => site === index))
        return `${sent} without cautioning its driver.`;
    }
    return crossings.length > 0;
  }),
  "set-back-unprotected": {
    event(event, { shift }) {
      if (trainThat(event, shift, "set-back")) return true;
      const route = routeWorked(event, shift, "set");
      const freed =
        event.kind === "block" &&
        event.section === "rear" &&
        ["accepted", "out", "obstruction-removed"].includes(event.state);
      const moved = event.kind === "points" && event.state === "moving" && event.id;
      if (!route && !freed && !moved) return null;
      for (const train of trainsSettingBack(shift)) {
        const name = nameOf(shift, train);
        if (
          railsBack(shift, train)
            .slice(0, -1)
            .some(({ end }) => "points" in end && end.points.id === moved)
        )
          return `You moved points ${moved} while ${name} was setting back to them.`;
        if (route && meets(route.legs, stretchOf(railsBack(shift, train, MARGIN_M))))
          return `You cleared ${route.entrance.id} towards ${name} while it was setting back.`;
        const section = freed && clearingPointsEntered(shift, train).find(({ id }) => id === event.id);
        if (section)
          return `You gave the section up to ${section.name} while ${name} was setting back inside its clearing point.`;
      }
      return null;
    },
  },
  "no-blocking-back-outside": atSettingBack((train, { shift }) => {
    const neighbour = sectionEntered(shift, train);
    if (!neighbour) return null;
    return (
      isHeldFor(shift, neighbour, train) ||
      `You set ${nameOf(shift, train)} back into the section without blocking back to ${neighbour.name}.`
    );
  }),
};
