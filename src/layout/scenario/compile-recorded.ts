import { type Command, commandText } from "../../commands/command.ts";
import { parseCommand } from "../../commands/parse-command.ts";
import { ticksIn } from "../../common/units.ts";
import { InputError } from "../../input/input-error.ts";
import type { Box } from "../box/box.ts";
import type { RecordedStep, Service } from "./scenario.ts";
import type { ScenarioYaml } from "./scenario-schema.ts";
import { timesInOrder } from "./shift-clock.ts";

export function compileRecorded(yaml: ScenarioYaml, box: Box, services: Service[]): RecordedStep[] {
  const parse = (text: string): Command => parseCommand(text, { box, scenario: { services } });
  const tickAt = timesInOrder(yaml.data);
  return yaml.data.recorded.map(
    ({ at, when, after, do: commands, handOver, say, meanwhile, show, alone, wrong }, row) => {
      const path = ["recorded", row];
      if (at !== undefined && when) yaml.fail(path, "a step comes `at` a time or `when` something happens");
      if (say && commands.length > 1) yaml.fail([...path, "do"], "a step of a lesson asks for one thing");
      try {
        return {
          atTick: at === undefined ? null : tickAt(at),
          cue: when ?? null,
          delayTicks: ticksIn(after),
          commands: commands.map(parse),
          ...{ handOver, show, alone },
          say: say ?? null,
          meanwhile: meanwhile ?? null,
          wrong: Object.fromEntries(
            Object.entries(wrong).map(([text, why]) => [commandText(parse(text)), why]),
          ),
        };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return yaml.fail([...path, "do"], error.problem);
      }
    },
  );
}
