import type { Box } from "../box/box.ts";
import { secondsBetween } from "../clock.ts";
import { InputError } from "../input/input-error.ts";
import { parseCommand } from "../script/parse-command.ts";
import { ticksIn } from "../units.ts";
import type { RecordedStep, Service } from "./scenario.ts";
import type { ScenarioPaper } from "./scenario-schema.ts";

export function compileRecorded(paper: ScenarioPaper, box: Box, services: Service[]): RecordedStep[] {
  return paper.data.recorded.map(({ at, when, after, do: commands, handOver }, row) => {
    const path = ["recorded", row];
    if (at !== undefined && when) paper.fail(path, "a step comes `at` a time or `when` something happens");
    try {
      return {
        atTick: at === undefined ? null : ticksIn(secondsBetween(paper.data.start, at)),
        cue: when ?? null,
        delayTicks: ticksIn(after),
        commands: commands.map((text) => parseCommand(text, { box, scenario: { services } })),
        handOver,
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return paper.fail([...path, "do"], error.problem);
    }
  });
}
