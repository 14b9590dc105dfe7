import { at, last } from "../../common/lists.ts";
import { positionOf } from "../../common/numbering.ts";
import { YARD_M } from "../../common/units.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Post } from "../../layout/box/signalling.ts";
import { trainsOnTrackOf } from "../../railway/changing-boxes.ts";
import { linesideOf } from "../../railway/lineside.ts";
import type { Railway } from "../../railway/railway.ts";
import type { OnGround } from "./debrief-view.ts";
import { farEndOf, placeOn, sideOf, vehiclesOf } from "./vehicles.ts";
import { rangeOf, seenFrom, vehiclesInSight } from "./viewpoint.ts";
import type { Seen, Viewpoint, WindowScene, WindowView } from "./window-view.ts";

/** Whether any of a stretch is within reach. */
function isWithin(reachM: number, oneM: number, otherM: number): boolean {
  return Math.min(oneM, otherM) < reachM && Math.max(oneM, otherM) > -reachM;
}

const VIEWPOINTS = new WeakMap<Box, Viewpoint | null>();

export function viewpointOf(box: Box): Viewpoint | null {
  if (!VIEWPOINTS.has(box)) VIEWPOINTS.set(box, findViewpoint(box));
  return VIEWPOINTS.get(box) ?? null;
}

function findViewpoint(box: Box): Viewpoint | null {
  const { window, segments, diagram } = box;
  if (!window) return null;
  const [side, atM, reachM] = [sideOf(box), window.at * YARD_M, window.reach * YARD_M];
  const along = (metres: number): number => side * (metres - atM);
  const row = diagram.box?.[1] ?? diagram.size[1];
  const distances = segments
    .filter(({ fromM, toM }) => isWithin(reachM, along(fromM), along(toM)))
    .flatMap(({ drawn }) => drawn.map(([, drawnRow]) => Math.abs(drawnRow - row)));
  return {
    ...{ side, atM, row, reachM },
    nearest: distances.length > 0 ? Math.min(...distances) : 0,
    furthest: Math.max(0, ...distances),
    covers: window.hidden.map(({ by, from, to }) => {
      const ends = [along(from * YARD_M), along(to * YARD_M)];
      return { by, fromM: Math.min(...ends), toM: Math.max(...ends) };
    }),
  };
}

/** An arm stands too high to be seen under a bridge, so anything between it and the box hides it. */
function isInSight(viewpoint: Viewpoint, post: Post, rangeM: number): boolean {
  const { alongM } = seenFrom(viewpoint, farEndOf(post.leg));
  const hidden = viewpoint.covers.some(
    ({ fromM, toM }) => fromM < Math.max(0, alongM) && toM > Math.min(0, alongM),
  );
  return !hidden && Math.abs(alongM) <= rangeM && !post.signals.every(({ repeated }) => repeated);
}

export function describeWindowScene(box: Box): WindowScene | null {
  const viewpoint = viewpointOf(box);
  if (!viewpoint) return null;
  const { reachM, covers } = viewpoint;
  const see = (place: OnGround): Seen => seenFrom(viewpoint, place);
  const reaches = (oneM: number, otherM: number): boolean => isWithin(reachM, oneM, otherM);
  const platforms = box.places
    .filter(({ kind }) => kind === "platform")
    .map((place) => {
      const segments = place.line.segments.filter(({ places }) => places.includes(place));
      const [start, end] = [
        see(placeOn(at(segments, 0), place.fromM)),
        see(placeOn(last(segments), place.toM)),
      ];
      return {
        fromM: Math.min(start.alongM, end.alongM),
        toM: Math.max(start.alongM, end.alongM),
        depth: start.depth,
      };
    });
  return {
    reachM,
    covers,
    rails: box.segments
      .map(({ legs }) => ({ from: see(farEndOf(legs.up)), to: see(farEndOf(legs.down)) }))
      .filter(({ from, to }) => reaches(from.alongM, to.alongM)),
    platforms: platforms.filter(({ fromM, toM }) => reaches(fromM, toM)),
    posts: box.posts
      .filter((post) => isInSight(viewpoint, post, reachM))
      .map((post) => ({ ...see(farEndOf(post.leg)), signals: post.signals.map(positionOf) })),
  };
}

/** The signals that can be seen, and how far. */
export function describeSight(railway: Railway, box: Box): Omit<WindowView, "vehicles"> {
  const { visibilityM } = railway.state.weather;
  const viewpoint = viewpointOf(box);
  if (!viewpoint) return { aspects: [], visibilityM };
  const rangeM = rangeOf(viewpoint, visibilityM);
  return {
    aspects: box.signals.map((signal) =>
      isInSight(viewpoint, signal.post, rangeM) ? linesideOf(railway, signal).aspect : null,
    ),
    visibilityM,
  };
}

export function describeWindow(railway: Railway, box: Box): WindowView {
  const viewpoint = viewpointOf(box);
  const sight = describeSight(railway, box);
  const trains = (viewpoint ? trainsOnTrackOf(railway, box) : []).map((train) => ({
    serial: train.serial,
    turned: train.turned,
    moving: train.speedMps > 0,
    vehicles: vehiclesOf(railway, box, train),
  }));
  return { ...sight, vehicles: vehiclesInSight(viewpoint, trains, sight.visibilityM) };
}
