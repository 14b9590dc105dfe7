import type { Source } from "../input/input-error.ts";
import { idOfBox, readBox } from "../layout/box/read-box.ts";
import type { RailwaySources } from "../layout/joining/read-railway.ts";
import { emptyRailway } from "../layout/scenario/read-scenario.ts";
import type { RuleSettings } from "../layout/scenario/rule-settings.ts";
import type { Variant } from "../layout/scenario/variants.ts";

/** What a shift starts from. It is stored in every saved shift. */
export interface Setup extends Variant {
  box: Source;
  scenario: Source;
  /** With a railway, `box` is the one that is worked first, and marked. */
  railway?: RailwaySources | undefined;
  seed: number;
  /** An instructor's own settings, over the scenario's. */
  rules?: RuleSettings | undefined;
  /** No help is given until it is over. */
  assessed?: boolean | undefined;
  /** Set by an instructor, who can add trains to it. It ends, and is marked, as a drill is. */
  supervised?: boolean | undefined;
}

const NOON_S = 12 * 3600;

/** With no scenario, the railway is empty. */
export function setupOf(box: Source, scenario: Source | null | undefined, seed = 1): Setup {
  return { box, scenario: scenario ?? emptyRailway(idOfBox(box) ?? readBox(box).id, NOON_S), seed };
}
