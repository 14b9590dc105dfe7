import { at } from "../../common/lists.ts";
import { GRAVITY, MPH_MPS, YARD_M } from "../../common/units.ts";
import { besideOf } from "../../layout/box/adjacent-lines.ts";
import type { Leg } from "../../layout/box/track.ts";
import type { Obstacle, Railway } from "../railway.ts";
import type { Driver } from "../trains/train.ts";
import { hasTrouble, leadingLeg, serviceOf, stockOf, type Train } from "../trains/train.ts";

/** What a driver knows, or can see, of things that are wrong with the line. */

/** Assumed. */
export const CAUTION_MPS = 15 * MPH_MPS;
const EXPECTING_MPS = 23 * MPH_MPS;
const SIGHT_M = 200 * YARD_M;
const LEAST_SIGHT_M = 40 * YARD_M;
/** The share of the grip that a driver who knows the rails are bad plans to use. */
const WARY = 0.6;

/** How far a driver can see, up to a limit. Fogsignalmen stand at signals, and nowhere else. */
export function sightM({ state: { weather } }: Railway, limitM = SIGHT_M, atSignal = false): number {
  if (weather.visibilityM === null || (atSignal && weather.warned)) return limitM;
  return Math.min(limitM, Math.max(weather.visibilityM, LEAST_SIGHT_M));
}

/** The deceleration a driver plans for on the level. */
export function plannedRate(railway: Railway, train: Train): number {
  const { weather } = railway.state;
  const usual = stockOf(railway, train).serviceBrake * train.driver.style;
  return weather.warned || train.driver.slid ? Math.min(usual, weather.adhesion * GRAVITY * WARY) : usual;
}

/** The speed that a driver keeps up to a signal which they expect to clear, and beyond it. */
export function expectingMps(railway: Railway, train: Train): number {
  return serviceOf(railway, train).habits.coastsAboveMps ?? EXPECTING_MPS;
}

/** A caution for a place is also for the line beside it. Only the line itself can be examined. */
export function isWithin(
  { layout }: Railway,
  caution: Driver["cautions"][number],
  { segment }: Leg,
): boolean {
  const site = at(layout.sites, caution.site);
  return (
    site.segments.includes(segment) ||
    (!caution.examine && besideOf(layout.boxOf(site), site).includes(segment))
  );
}

export function isCautionedFor(railway: Railway, { driver }: Train, leg: Leg): boolean {
  for (const caution of driver.cautions) if (isWithin(railway, caution, leg)) return true;
  return false;
}

export function obstacleOn({ state }: Railway, { segment }: Leg): Obstacle | undefined {
  return state.obstacles.find((obstacle) => obstacle.segment === segment.index);
}

export function hasPower(railway: Railway, train: Train): boolean {
  const { tripped, switchedOff } = railway.state;
  if (hasTrouble(railway, train, "train-stalled")) return leadingLeg(railway, train).segment.outside;
  if (tripped.length + switchedOff.length === 0 || !stockOf(railway, train).electric) return true;
  const { id } = leadingLeg(railway, train).segment.line;
  return !tripped.includes(id) && !switchedOff.includes(id);
}
