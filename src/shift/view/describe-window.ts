import type { Box } from "../../layout/box/box.ts";
import type { Post } from "../../layout/box/signalling.ts";
import { at, last } from "../../layout/lists.ts";
import { YARD_M } from "../../layout/units.ts";
import { linesideOf } from "../../railway/lineside.ts";
import type { Railway } from "../../railway/railway.ts";
import type { OnGround } from "./debrief-view.ts";
import { farEndOf, placeOn, sideOf, vehiclesOf } from "./vehicles.ts";
import type { Seen, VehicleInSight, WindowScene, WindowView } from "./window-view.ts";

/** A window is the one place where the signaller sees the railway itself, so it shows no more than could be seen. */
interface Viewpoint {
  reachM: number;
  covers: WindowScene["covers"];
  see(place: OnGround): Seen;
  /** Whether any of a stretch is within reach. */
  reaches(oneM: number, otherM: number): boolean;
}

function viewpointOf(box: Box): Viewpoint | null {
  const { window, segments, diagram } = box;
  if (!window) return null;
  const along = (metres: number): number => sideOf(box) * (metres - window.at * YARD_M);
  const reachM = window.reach * YARD_M;
  const reaches = (oneM: number, otherM: number): boolean =>
    Math.min(oneM, otherM) < reachM && Math.max(oneM, otherM) > -reachM;
  const distanceOf = (row: number): number => Math.abs(row - (diagram.box?.[1] ?? diagram.size[1]));
  const distances = segments
    .filter(({ fromM, toM }) => reaches(along(fromM), along(toM)))
    .flatMap(({ drawn }) => drawn.map(([, row]) => distanceOf(row)));
  const [nearest, furthest] = [Math.min(...distances), Math.max(...distances)];
  return {
    reachM,
    reaches,
    covers: window.hidden.map(({ by, from, to }) => {
      const ends = [along(from * YARD_M), along(to * YARD_M)];
      return { by, fromM: Math.min(...ends), toM: Math.max(...ends) };
    }),
    see: ({ atM, row }) => ({
      alongM: along(atM),
      depth: (distanceOf(row) - nearest) / Math.max(1, furthest - nearest),
    }),
  };
}

/** An arm stands too high to be seen under a bridge, so anything between it and the box hides it. */
function isInSight(viewpoint: Viewpoint, post: Post, rangeM: number): boolean {
  const { alongM } = viewpoint.see(farEndOf(post.leg));
  const hidden = viewpoint.covers.some(
    ({ fromM, toM }) => fromM < Math.max(0, alongM) && toM > Math.min(0, alongM),
  );
  return !hidden && Math.abs(alongM) <= rangeM && !post.signals.every(({ repeated }) => repeated);
}

export function describeWindowScene(box: Box): WindowScene | null {
  const viewpoint = viewpointOf(box);
  if (!viewpoint) return null;
  const { reachM, covers, see, reaches } = viewpoint;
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
      .map((post) => ({ ...see(farEndOf(post.leg)), signals: post.signals.map(({ index }) => index) })),
  };
}

export function describeWindow(railway: Railway): WindowView {
  const { box, state } = railway;
  const { visibilityM } = state.weather;
  const viewpoint = viewpointOf(box);
  if (!viewpoint) return { vehicles: [], aspects: [], visibilityM };
  const rangeM = Math.min(viewpoint.reachM, visibilityM ?? viewpoint.reachM);
  const visible = (alongM: number): boolean =>
    Math.abs(alongM) <= rangeM && !viewpoint.covers.some(({ fromM, toM }) => alongM > fromM && alongM < toM);
  const vehicles = state.trains.flatMap((train) =>
    vehiclesOf(railway, train).map(({ number, kind, tailLamp, doorOpen, ...ends }): VehicleInSight => {
      const [front, back] = [viewpoint.see(ends.front), viewpoint.see(ends.back)];
      return {
        key: `${train.serial} ${train.turned} ${number}`,
        kind,
        frontM: front.alongM,
        backM: back.alongM,
        depth: (front.depth + back.depth) / 2,
        leading: number === 1,
        tailLamp: tailLamp && visible(back.alongM),
        doorOpen,
        moving: train.speedMps > 0,
      };
    }),
  );
  return {
    vehicles: vehicles.filter(({ frontM, backM }) => visible(frontM) || visible(backM)),
    aspects: box.signals.map((signal) =>
      isInSight(viewpoint, signal.post, rangeM) ? linesideOf(railway, signal).aspect : null,
    ),
    visibilityM,
  };
}
