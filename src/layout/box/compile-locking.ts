import { include } from "../../common/lists.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { BoxYaml, LeverData } from "./box-schema.ts";
import type { Lever, LeverLie, Lock } from "./signalling.ts";

/** One row of the locking table. */
export function compileLocking(yaml: BoxYaml, levers: Lever[], lever: Lever, data: LeverData): void {
  const path = ["levers", lever.id];
  lever.sequential = data.sequential.map((id) => yaml.find(levers, id, "lever", [...path, "sequential"]));
  const pulled: LeverLie = { lever, lie: "reverse" };
  addLocks(yaml, levers, [pulled], data, path);
  data.conditional.forEach((locking, index) => {
    const place = [...path, "conditional", index];
    const when = Object.entries(locking.when).map(([id, lie]) => ({
      lever: yaml.find(levers, id, "lever", [...place, "when"]),
      lie,
    }));
    addLocks(yaml, levers, [pulled, ...when], locking, place);
  });
}

function addLocks(
  yaml: BoxYaml,
  levers: Lever[],
  when: LeverLie[],
  locking: Pick<LeverData, "releasedBy" | "locks" | "bothWays">,
  path: Path,
): void {
  for (const [key, held] of [
    ["releasedBy", "reverse"],
    ["locks", "normal"],
    ["bothWays", "both-ways"],
  ] as const) {
    for (const id of locking[key]) {
      const lever = yaml.find(levers, id, "lever", [...path, key]);
      if (when.some((condition) => condition.lever === lever))
        yaml.fail([...path, key], `lever ${id} cannot lock itself`);
      addLock({ when, lever, held });
    }
  }
}

export function addLock(lock: Lock): void {
  for (const { lever } of [lock, ...lock.when]) include(lever.locks, lock);
}
