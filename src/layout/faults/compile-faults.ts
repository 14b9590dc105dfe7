import { at as itemAt } from "../../common/lists.ts";
import { ticksIn } from "../../common/units.ts";
import type { Box } from "../box/box.ts";
import { allCalled, namesOf } from "../scenario/headcodes.ts";
import type { PlannedFault, Service } from "../scenario/scenario.ts";
import type { ScenarioYaml } from "../scenario/scenario-schema.ts";
import { timesInOrder } from "../scenario/shift-clock.ts";
import { AREA, targetName, targetsOf } from "./catalogue.ts";

export function compileFaults(yaml: ScenarioYaml, box: Box, services: Service[]): PlannedFault[] {
  return yaml.data.faults.map(
    ({ kind: kinds, on, at, between, when, after, for: lastsS, intermittent, lasting }, row) => {
      const path = ["faults", row];
      if ([at, between, when].filter((trigger) => trigger !== undefined).length > 1)
        yaml.fail(path, "a fault starts `at` a time, `between` two, or `when` something happens");
      const [fromS = yaml.data.start, toS = fromS] = between ?? [at];
      const tickAt = timesInOrder(yaml.data);
      const [fromTick, toTick] = [tickAt(fromS), tickAt(toS)];
      if (toTick < fromTick) yaml.fail([...path, "between"], "the earlier time comes first");
      if (kinds.length === 0) yaml.fail([...path, "kind"], "a fault needs a kind");
      const candidates = kinds.flatMap((kind) => {
        const possible = targetsOf(kind, { box, scenario: { services } });
        if (possible.length === 0) yaml.fail([...path, "kind"], `${box.name} has no ${targetName(kind)}`);
        if (possible[0] === AREA || on.length === 0) return possible.map((target) => ({ kind, target }));
        return on.map((name) => {
          yaml.find(namesOf(possible), name, targetName(kind), [...path, "on"]);
          const called = allCalled(possible, name);
          const namesakes = called.filter((target) => target.kind === "service");
          return { kind, target: itemAt(called, 0), ...(namesakes.length > 1 && { namesakes }) };
        });
      });
      return {
        candidates,
        window: [fromTick, toTick],
        trigger: when ?? null,
        delayTicks: ticksIn(after),
        lastsTicks: lastsS === undefined ? null : ticksIn(lastsS),
        intermittent,
        lasting,
      };
    },
  );
}
