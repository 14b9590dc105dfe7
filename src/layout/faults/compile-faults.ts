import type { Box } from "../box/box.ts";
import { secondsBetween } from "../clock.ts";
import type { PlannedFault, Service } from "../scenario/scenario.ts";
import type { ScenarioPaper } from "../scenario/scenario-schema.ts";

import { ticksIn } from "../units.ts";
import { AREA, targetName, targetsOf } from "./catalogue.ts";

export function compileFaults(paper: ScenarioPaper, box: Box, services: Service[]): PlannedFault[] {
  const tickAt = (secondsOfDay: number): number => ticksIn(secondsBetween(paper.data.start, secondsOfDay));
  return paper.data.faults.map(
    ({ kind: kinds, on, at, between, when, after, for: lastsS, intermittent }, row) => {
      const path = ["faults", row];
      if ([at, between, when].filter((trigger) => trigger !== undefined).length > 1)
        paper.fail(path, "a fault starts `at` a time, `between` two, or `when` something happens");
      const [fromS = paper.data.start, toS = fromS] = between ?? [at];
      if (tickAt(toS) < tickAt(fromS)) paper.fail([...path, "between"], "the earlier time comes first");
      if (kinds.length === 0) paper.fail([...path, "kind"], "a fault needs a kind");
      const candidates = kinds.flatMap((kind) => {
        const possible = targetsOf(kind, { box, scenario: { services } });
        if (possible.length === 0) paper.fail([...path, "kind"], `${box.name} has no ${targetName(kind)}`);
        const named =
          possible[0] === AREA
            ? []
            : on.map((id) => paper.find(possible, id, targetName(kind), [...path, "on"]));
        return (named.length > 0 ? named : possible).map((target) => ({ kind, target }));
      });
      return {
        candidates,
        window: [tickAt(fromS), tickAt(toS)],
        trigger: when ?? null,
        delayTicks: ticksIn(after),
        lastsTicks: lastsS === undefined ? null : ticksIn(lastsS),
        intermittent,
      };
    },
  );
}
