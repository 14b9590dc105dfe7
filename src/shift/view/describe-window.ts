import type { Box } from "../../layout/box/box.ts";
import type { Post } from "../../layout/box/signalling.ts";
import type { Leg, Segment } from "../../layout/box/track.ts";
import { at, last } from "../../layout/lists.ts";
import { YARD_M } from "../../layout/units.ts";
import { linesideOf } from "../../railway/lineside.ts";
import type { Railway } from "../../railway/railway.ts";
import { serviceOf, type Train } from "../../railway/trains/train.ts";
import type { Seen, VehicleInSight, WindowScene, WindowView } from "./window-view.ts";

/** A window is the one place where the signaller sees the railway itself, so it shows no more than could be seen. */
interface Viewpoint {
  reachM: number;
  covers: WindowScene["covers"];
  see(segment: Segment, atM: number): Seen;
}

function viewpointOf({ window, segments, diagram }: Box): Viewpoint | null {
  if (!window) return null;
  const [from, to] = at(segments, 0).drawn;
  const side = to[0] >= from[0] ? 1 : -1;
  const along = (metres: number): number => side * (metres - window.at * YARD_M);
  const reachM = window.reach * YARD_M;
  const distanceOf = (y: number): number => Math.abs(y - (diagram.box?.[1] ?? diagram.size[1]));
  const inReach = segments.filter(
    ({ fromM, toM }) =>
      Math.min(along(fromM), along(toM)) < reachM && Math.max(along(fromM), along(toM)) > -reachM,
  );
  const distances = inReach.flatMap(({ drawn }) => drawn.map(([, y]) => distanceOf(y)));
  const [nearest, furthest] = [Math.min(...distances), Math.max(...distances)];
  return {
    reachM,
    covers: window.hidden.map(({ by, from: start, to: end }) => {
      const ends = [along(start * YARD_M), along(end * YARD_M)];
      return { by, fromM: Math.min(...ends), toM: Math.max(...ends) };
    }),
    see({ drawn: [[, startY], [, endY]], fromM, lengthM }, atM) {
      const y = startY + ((endY - startY) * (atM - fromM)) / lengthM;
      return { alongM: along(atM), depth: (distanceOf(y) - nearest) / Math.max(1, furthest - nearest) };
    },
  };
}

function seeOnLeg(viewpoint: Viewpoint, { segment, direction }: Leg, shortOfEndM: number): Seen {
  return viewpoint.see(
    segment,
    direction === "down" ? segment.toM - shortOfEndM : segment.fromM + shortOfEndM,
  );
}

/** An arm stands too high to be seen under a bridge, so anything between it and the box hides it. */
function isInSight(viewpoint: Viewpoint, post: Post, rangeM: number): boolean {
  const { alongM } = seeOnLeg(viewpoint, post.leg, 0);
  const hidden = viewpoint.covers.some(
    ({ fromM, toM }) => fromM < Math.max(0, alongM) && toM > Math.min(0, alongM),
  );
  return !hidden && Math.abs(alongM) <= rangeM && !post.signals.every(({ repeated }) => repeated);
}

export function describeWindowScene(box: Box): WindowScene | null {
  const viewpoint = viewpointOf(box);
  if (!viewpoint) return null;
  const { reachM, covers, see } = viewpoint;
  const inReach = (one: number, other: number): boolean =>
    Math.min(one, other) < reachM && Math.max(one, other) > -reachM;
  const platforms = box.places
    .filter(({ kind }) => kind === "platform")
    .map((place) => {
      const segments = place.line.segments.filter(({ places }) => places.includes(place));
      const [start, end] = [see(at(segments, 0), place.fromM), see(last(segments), place.toM)];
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
      .map((segment) => ({ from: see(segment, segment.fromM), to: see(segment, segment.toM) }))
      .filter(({ from, to }) => inReach(from.alongM, to.alongM)),
    platforms: platforms.filter(({ fromM, toM }) => inReach(fromM, toM)),
    posts: box.posts
      .filter((post) => isInSight(viewpoint, post, reachM))
      .map((post) => ({
        ...seeOnLeg(viewpoint, post.leg, 0),
        signals: post.signals.map(({ index }) => index),
      })),
  };
}

export function describeWindow(railway: Railway): WindowView {
  const { box, scenario, state } = railway;
  const { visibilityM } = scenario;
  const viewpoint = viewpointOf(box);
  if (!viewpoint) return { vehicles: [], aspects: [], visibilityM };
  const rangeM = Math.min(viewpoint.reachM, visibilityM ?? viewpoint.reachM);
  const visible = (alongM: number): boolean =>
    Math.abs(alongM) <= rangeM && !viewpoint.covers.some(({ fromM, toM }) => alongM > fromM && alongM < toM);
  return {
    vehicles: state.trains
      .flatMap((train) => vehiclesOf(railway, viewpoint, train))
      .filter(({ frontM, backM }) => visible(frontM) || visible(backM))
      .map((vehicle) => ({ ...vehicle, tailLamp: vehicle.tailLamp && visible(vehicle.backM) })),
    aspects: box.signals.map((signal) =>
      isInSight(viewpoint, signal.post, rangeM) ? linesideOf(railway, signal).aspect : null,
    ),
    visibilityM,
  };
}

function vehiclesOf(railway: Railway, viewpoint: Viewpoint, train: Train): VehicleInSight[] {
  const { vehicles } = serviceOf(railway, train).stock;
  return (train.turned ? vehicles.toReversed() : vehicles).map(({ kind, lengthM }, place) => {
    const axles = train.axles.filter(({ vehicle }) => vehicle === place + 1);
    const [front, back] = [at(axles, 0), last(axles)].map(({ leg, exitM }) =>
      seeOnLeg(viewpoint, at(railway.box.legs, leg), exitM - train.odometerM),
    ) as [Seen, Seen];
    const middleM = (front.alongM + back.alongM) / 2;
    const halfM = (Math.sign(front.alongM - back.alongM) * lengthM) / 2;
    return {
      key: `${train.serial} ${train.turned} ${place}`,
      kind,
      frontM: middleM + halfM,
      backM: middleM - halfM,
      depth: (front.depth + back.depth) / 2,
      leading: place === 0,
      tailLamp: place === vehicles.length - 1,
      moving: train.speedMps > 0,
    };
  });
}
