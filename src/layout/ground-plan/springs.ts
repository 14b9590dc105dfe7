import { at } from "../../common/lists.ts";

/** Finds where joints lie along one axis, when each spring between two of them would like to span a certain distance. */

export interface Spring {
  from: number;
  to: number;
  stiffness: number;
}

const SETTLED = 1e-9;

const dot = (a: number[], b: number[]): number =>
  a.reduce((sum, each, joint) => sum + each * at(b, joint), 0);

/** Least squares, by conjugate gradients. It moves `places`, except those that are `fixed`. */
export function settleSprings(
  places: number[],
  springs: readonly Spring[],
  spans: readonly number[],
  fixed: ReadonlySet<number>,
): void {
  const pullsAt = (moved: number[], wanted: readonly number[]): number[] => {
    const pulls = places.map(() => 0);
    springs.forEach(({ from, to, stiffness }, index) => {
      const tension = stiffness * (at(moved, to) - at(moved, from) - (wanted[index] ?? 0));
      pulls[from] = at(pulls, from) + tension;
      pulls[to] = at(pulls, to) - tension;
    });
    for (const joint of fixed) pulls[joint] = 0;
    return pulls;
  };
  let pulls = pullsAt(places, spans);
  let way = pulls;
  let strain = dot(pulls, pulls);
  for (let round = 0; round < 10 * places.length && strain > SETTLED; round++) {
    const change = pullsAt(way, []);
    const step = -strain / dot(way, change);
    for (const [joint, each] of way.entries()) places[joint] = at(places, joint) + step * each;
    pulls = pulls.map((pull, joint) => pull + step * at(change, joint));
    const before = strain;
    strain = dot(pulls, pulls);
    way = pulls.map((pull, joint) => pull + (strain / before) * at(way, joint));
  }
}
