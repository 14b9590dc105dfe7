import type { Box } from "../box/box.ts";
import { namesOf } from "../scenario/headcodes.ts";
import type { Service } from "../scenario/scenario.ts";
import type { ScenarioYaml } from "../scenario/scenario-schema.ts";

const OF_A_TRAIN = ["speed", "front", "tail", "distance", "bogies", "lines"];

/** A reenactment needs all its parts, and whatever they name must exist. */
export function checkStory(yaml: ScenarioYaml, box: Box, services: Service[]): void {
  const { kind, story, facts, recorded } = yaml.data;
  if ((kind === "reenactment") !== (story !== undefined))
    yaml.fail([story ? "story" : "kind"], "a reenactment has a `story`, and nothing else does");
  if (story && recorded.filter(({ handOver }) => handOver).length !== 1)
    yaml.fail(["recorded"], "one recorded step must be marked `handOver`");
  if (story) yaml.find(box.lines, story.closeUp.line, "line", ["story", "closeUp", "line"]);
  facts.forEach(({ measure, of, since, beyond, shortOf }, row) => {
    const path = ["facts", row];
    if (OF_A_TRAIN.includes(measure))
      yaml.find(namesOf(services), of[0] ?? "nothing", "train", [...path, "of"]);
    if ((measure === "seconds" || measure === "distance") && !since)
      yaml.fail(path, `${measure} needs \`since\``);
    if ((measure === "front" || measure === "tail") && (beyond === undefined) === (shortOf === undefined))
      yaml.fail(path, `${measure} needs one of \`beyond\` and \`shortOf\``);
    if ((measure === "state" || measure === "count") && of.length === 0)
      yaml.fail(path, `${measure} needs \`of\``);
  });
}
