import type { Reason } from "../../commands/facts.ts";
import { at, last } from "../../common/lists.ts";
import { stepsFrom } from "../../layout/box/roads.ts";
import type { Leg, Neighbour } from "../../layout/box/track.ts";
import { goalOf } from "../../layout/scenario/scenario.ts";
import { leadingLeg, legEndM, serviceOf, type Train } from "../../railway/trains/train.ts";
import type { Shift } from "../../shift/shift.ts";
import type { Evidence } from "./check.ts";
import { keyOfTrain, meets, railsAfter, trainsOn } from "./ground.ts";
import { isClosure } from "./hazards.ts";
import { isTroubled } from "./notebook.ts";

/** What the examiner makes of a train that is setting back, and so has been turned round. */

/** The track that it has yet to go back over, and then some metres more. */
export function railsBack(shift: Shift, train: Train, moreM = 0): Leg[] {
  const { duty } = train.driver;
  if (duty.kind !== "setting-back") return [];
  const front = leadingLeg(shift.railway, train);
  let leftM = duty.toM - legEndM(shift.railway, train) + moreM;
  const isFarEnough = ({ segment }: Leg): boolean => {
    leftM -= segment.lengthM;
    return leftM <= 0;
  };
  return [front, ...(leftM > 0 ? railsAfter(shift, front, isFarEnough) : [])];
}

/** The box into whose section it has yet to go back. */
export function sectionEntered(shift: Shift, train: Train): Neighbour | undefined {
  const path = railsBack(shift, train);
  return shift.box.neighbours.find(({ block }) => meets(path, new Set(block?.rear?.approach)));
}

/** The boxes whose section, or line to the clearing point, it has yet to go back over. */
export function clearingPointsEntered(shift: Shift, train: Train): Neighbour[] {
  return clearingPointsOn(shift, railsBack(shift, train));
}

export function clearingPointsOn(shift: Shift, path: Leg[]): Neighbour[] {
  return shift.box.neighbours.filter(({ block }) => {
    const { approach = [], clearingRoads = [] } = block?.rear ?? {};
    const inside = clearingRoads.flatMap(({ legs }) => legs.map(({ segment }) => segment));
    return meets(path, new Set([...approach, ...inside]));
  });
}

/** Wherever it could have gone by going on, by any road. */
function railsOnward({ railway }: Shift, train: Train): Leg[] {
  const legs = new Set([at(railway.layout.legs, last(train.wheels).leg).opposite]);
  for (const from of legs) for (const { leg } of stepsFrom(from)) legs.add(leg);
  return [...legs];
}

/** The reasons that there truly are for the movement. */
export function groundsToSetBack({ shift, notes, hazards }: Evidence, train: Train): Reason[] {
  const key = keyOfTrain(shift, train);
  const onward = railsOnward(shift, train);
  const goal = goalOf(serviceOf(shift.railway, train), train.callsMade);
  const blocked =
    isTroubled(notes, key, "train-divided") ||
    hazards.some(({ kind, stretch }) => isClosure(kind) && meets(onward, stretch)) ||
    trainsOn(
      shift,
      onward.map(({ segment }) => segment),
    ).some((other) => other !== train && isTroubled(notes, keyOfTrain(shift, other), "train-failed"));
  const grounds: [Reason, boolean][] = [
    ["overrun", notes.overran.has(key) || isTroubled(notes, key, "running-away")],
    ["wrong-road", Boolean(goal) && !onward.some((leg) => goal?.allowed.legs.has(leg))],
    ["obstruction", blocked],
  ];
  return grounds.flatMap(([reason, holds]) => (holds ? reason : []));
}
