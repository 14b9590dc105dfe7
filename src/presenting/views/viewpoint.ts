import type { OnGround, VehicleOnGround } from "./debrief-view.ts";
import type { Seen, VehicleInSight, Viewpoint } from "./window-view.ts";

/** A window is the one place where the signaller sees the railway itself, so it shows no more than could be seen. */

export function seenFrom(viewpoint: Viewpoint, { atM, row }: OnGround): Seen {
  const { nearest, furthest } = viewpoint;
  return {
    alongM: viewpoint.side * (atM - viewpoint.atM),
    depth: (Math.abs(row - viewpoint.row) - nearest) / Math.max(1, furthest - nearest),
  };
}

export function rangeOf({ reachM }: Viewpoint, visibilityM: number | null): number {
  return Math.min(reachM, visibilityM ?? reachM);
}

export function vehiclesInSight(
  viewpoint: Viewpoint | null,
  trains: { serial: number; turned: boolean; moving: boolean; vehicles: VehicleOnGround[] }[],
  visibilityM: number | null,
): VehicleInSight[] {
  if (!viewpoint) return [];
  const visible = (alongM: number): boolean =>
    Math.abs(alongM) <= rangeOf(viewpoint, visibilityM) &&
    !viewpoint.covers.some(({ fromM, toM }) => alongM > fromM && alongM < toM);
  const all = trains.flatMap(({ serial, turned, moving, vehicles }) =>
    vehicles.map(({ number, kind, tailLamp, tailLampOut, doorOpen, ...ends }): VehicleInSight => {
      const [front, back] = [seenFrom(viewpoint, ends.front), seenFrom(viewpoint, ends.back)];
      return {
        key: `${serial} ${turned} ${number}`,
        kind,
        frontM: front.alongM,
        backM: back.alongM,
        depth: (front.depth + back.depth) / 2,
        leading: number === 1,
        tailLamp: tailLamp && visible(back.alongM),
        tailLampOut,
        doorOpen,
        moving,
      };
    }),
  );
  return all.filter(({ frontM, backM }) => visible(frontM) || visible(backM));
}
