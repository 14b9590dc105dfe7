import { listed } from "../../../common/lists.ts";
import { secondsIn } from "../../../common/units.ts";
import type { PanelRefusal, RouteHold } from "../../../interlocking/refusal.ts";
import type { DirectionClaim } from "../../../interlocking/single-lines/direction.ts";
import type { Points } from "../../../layout/box/track.ts";
import { headcodeOf } from "../../../layout/scenario/headcodes.ts";
import type { Explanation } from "../../views/shift-view.ts";
import { capitalised, controlName, exitName, partOf, routeName } from "../names.ts";
import { nothingToDo } from "./plain.ts";

export function explainPanel(refusal: PanelRefusal): Explanation {
  switch (refusal.kind) {
    case "collared":
      return {
        why: `There is a collar on ${controlName(refusal.control)}, as a reminder not to use it.`,
        remedy: "Take the collar off once the reason for it has gone.",
        culprits: [partOf(refusal.control)],
      };
    case "collar-unchanged":
      return nothingToDo(
        `There is ${refusal.collared ? "already a" : "no"} collar on ${controlName(refusal.control)}.`,
      );
    case "track-locked": {
      const held =
        refusal.control.kind === "lever"
          ? `The electric lock holds lever ${refusal.control.id}`
          : `Points ${refusal.control.id} are locked`;
      return {
        why: `${held} while track circuit ${refusal.track.id} shows occupied.`,
        remedy: `Wait until ${refusal.track.id} is clear.`,
        culprits: [partOf(refusal.track)],
      };
    }
    case "not-on-panel": {
      const { control } = refusal;
      const name = control.kind === "signal" ? `Signal ${control.id} is` : `Points ${control.id} are`;
      if (control.lever) {
        return {
          why: `${name} worked from the frame.`,
          remedy: `Use lever ${control.lever.id}.`,
          culprits: [partOf(control.lever)],
        };
      }
      const fixed = control.kind === "signal" && control.worked === "fixed";
      return {
        why: `${name} ${fixed ? "fixed" : "automatic"}.`,
        remedy: "It is not worked from this box.",
        culprits: [partOf(control)],
      };
    }
    case "no-such-route": {
      const { entrance, exitId } = refusal;
      return {
        why: `There is no route from ${entrance.id} to ${exitId}.`,
        remedy: `From ${entrance.id} you can set to ${listed(entrance.routes.map(exitName), "or")}.`,
        culprits: entrance.routes.map((route) => ({ kind: "signal", id: route.exitId })),
      };
    }
    case "no-route-set":
      return {
        why: `No route is set from ${refusal.signal.id}.`,
        remedy: "Set one first: press its entrance, then its exit.",
        culprits: [],
      };
    case "already-set": {
      const { route, used } = refusal;
      if (!used) return nothingToDo(`${capitalised(routeName(route))} is already set.`);
      return {
        why: `A train has used ${routeName(route)}, and its button is still in.`,
        remedy: `Pull ${route.entrance.id} to cancel it, then set it again.`,
        culprits: [partOf(route.entrance)],
      };
    }
    case "no-auto-button":
      return {
        why: `${refusal.signal.id} has no auto button.`,
        remedy: "Set its route for each train.",
        culprits: [],
      };
    case "points-switched":
      return {
        why: `Points ${refusal.points.id} are held ${refusal.lie} by their switch.`,
        remedy: `Turn switch ${refusal.points.id} to centre, so that routes can call them.`,
        culprits: [partOf(refusal.points)],
      };
    case "ground-frame": {
      const { points, release, lie } = refusal;
      return {
        why: `Points ${points.id} are worked from a ground frame, which is ${lie === "normal" ? "open" : "not set for that road"}.`,
        remedy:
          lie === "normal"
            ? `Put lever ${points.lever?.id} and then the release, lever ${release.id}, back to normal.`
            : `Pull the release, lever ${release.id}, and then lever ${points.lever?.id}.`,
        culprits: [partOf(release), partOf(points)],
      };
    }
    case "route-in-the-way":
      return routeInTheWay(refusal.hold, refusal.points);
    case "direction-claimed":
      return directionClaimed(refusal.claim);
    case "no-selector":
      return nothingToDo(`${refusal.crossing.name} crossing has no stopping controls.`);
  }
}

function directionClaimed(claim: DirectionClaim): Explanation {
  switch (claim.by) {
    case "neighbour":
      return {
        why: `${claim.neighbour.name} has taken the single line for a train coming this way.`,
        remedy: "The line is given up when that train is clear of it.",
        culprits: [],
      };
    case "train":
      return {
        why: `${headcodeOf(claim.train)} is on the single line, coming the other way towards ${claim.post.id}.`,
        remedy: "The line is given up when that train is clear of it.",
        culprits: claim.post.signals.map(partOf),
      };
    case "route":
      return {
        why: `The single line is claimed the other way by ${routeName(claim.route)}.`,
        remedy: `Wait until its train is clear of the line or, if none is coming, put ${claim.route.entrance.id} back.`,
        culprits: [partOf(claim.route.entrance)],
      };
  }
}

function routeInTheWay(hold: RouteHold, points: Points | null): Explanation {
  const { route, part } = hold;
  const entrance = route.entrance.id;
  const holder =
    part === "overlap"
      ? `the overlap beyond ${route.exitId}, kept for ${routeName(route)}`
      : routeName(route);
  const why = points ? `Points ${points.id} are locked by ${holder}.` : `It conflicts with ${holder}.`;
  const culprits = [partOf(route.entrance), ...(points ? [partOf(points)] : [])];
  switch (hold.stage) {
    case "set":
    case "auto": {
      const until =
        part === "held-points" && route.holds
          ? `until its train is on ${route.holds.untilOccupied.id} and clear of ${route.holds.untilClear.id}`
          : "for its train to pass";
      const auto = hold.stage === "auto" ? ", which is working automatically" : "";
      return {
        why,
        remedy: `Wait ${until}, or, if nothing is approaching, pull ${entrance}${auto}.`,
        culprits,
      };
    }
    case "used":
      return {
        why: `${why} A train has used it, but its button is still in.`,
        remedy: `Pull ${entrance} to cancel it.`,
        culprits,
      };
    case "approach-locked":
      return {
        why: `${why} It is approach locked, because a driver may have seen ${entrance} clear.`,
        remedy: `It releases in ${Math.ceil(secondsIn(hold.ticksLeft))} seconds, or when the train has passed.`,
        culprits,
      };
    case "train":
      return {
        why: `${why} A train is still on it.`,
        remedy:
          part === "overlap"
            ? "It releases when the train has gone on, or has had time to stop."
            : "It releases behind the train.",
        culprits: hold.track ? [...culprits, partOf(hold.track)] : culprits,
      };
  }
}
