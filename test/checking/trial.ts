import { checkBox } from "../../src/checking/check.ts";
import { describeAccident, explanationOf } from "./inquiry.ts";
import { workRecklessly } from "./reckless.ts";
import { weakened } from "./weakening.ts";

/** Weakens a box and works it for some turns. The check, which is the slow part, is asked only after an accident. */
export function tryWeakened(id, seed, turns, check = checkBox) {
  const { setup, changes } = weakened(id, seed);
  const accidents = Array.from({ length: turns }, (_, turn) => workRecklessly(setup, turn + 1) ?? []).flat();
  if (accidents.length === 0) return { verdict: null, explained: [], unexplained: [] };
  const { verdict, relianceDetails } = check(setup, { goOn: ({ problems }) => problems === 0 });
  const judged = (verdict === "safe" ? accidents : []).map((each) => [
    each,
    explanationOf(each, relianceDetails),
  ]);
  return {
    verdict,
    explained: judged.flatMap(([, kind]) => kind ?? []),
    unexplained: judged
      .filter(([, kind]) => !kind)
      .map(([accident]) => `${id} ${seed}, ${changes.join("; ")}: ${describeAccident(accident)}`),
  };
}
