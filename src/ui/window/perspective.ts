/** A panorama: what passes the box is large, and the line shrinks away to either side. */

export const VIEW = { width: 1200, height: 120, horizon: 66 };

/** How far the box stands back from the line, as drawn. It sets how fast things shrink. */
const STAND_OFF_M = 42;
/** Heights are drawn larger than life, to make out tail lamps and arms. */
const PX_PER_M = 8.5;

export interface Perspective {
  width: number;
  x(alongM: number): number;
  /** Of the rail. */
  y(alongM: number, depth: number): number;
  /** Pixels to a metre of height. */
  size(alongM: number, depth: number): number;
}

export function perspectiveOf(reachM: number, width: number): Perspective {
  const nearness = (alongM: number): number => (STAND_OFF_M / Math.hypot(alongM, STAND_OFF_M)) ** 0.4;
  return {
    width,
    x: (alongM) => (width / 2) * (1 + Math.asinh(alongM / STAND_OFF_M) / Math.asinh(reachM / STAND_OFF_M)),
    y: (alongM, depth) => VIEW.horizon + (48 - 26 * depth) * nearness(alongM) ** 0.6,
    size: (alongM, depth) => PX_PER_M * (1 - 0.22 * depth) * nearness(alongM),
  };
}

const STEPS = 8;

/** SVG points along a stretch, which the panorama bends. */
export function curve(
  fromM: number,
  toM: number,
  place: (alongM: number, share: number) => [number, number],
): string {
  const steps = Math.abs(toM - fromM) > 30 ? STEPS * 3 : 2;
  return Array.from({ length: steps + 1 }, (_, step) =>
    place(fromM + ((toM - fromM) * step) / steps, step / steps).map((part) => part.toFixed(1)),
  ).join(" ");
}
