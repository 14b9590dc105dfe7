import { z } from "zod";
import { InputError, type Source } from "../input/input-error.ts";
import { readYamlFile, type YamlFile } from "../input/yaml-file.ts";
import {
  isLocal,
  RULE_BOOK_IDS,
  type RuleSettings,
  ruleChange,
  ruleSettings,
} from "../layout/scenario/rule-settings.ts";
import { rulesOf } from "./in-force.ts";

/** A school's rule settings as a file of their own. */

const FORMAT = "line-clear-rules";
const VERSION = 1;

const header = z.object({ format: z.literal(FORMAT), version: z.int().min(1) });
const version1 = header.extend({ rules: ruleSettings });
const RULES = new Map(RULE_BOOK_IDS.flatMap(rulesOf).map((rule) => [rule.id, rule]));

export type RulesYaml = YamlFile<z.output<typeof version1>>;

/** A setting for a rule that no book has any longer does nothing, and is left out. */
export function rulesFileText(settings: RuleSettings): string {
  const rules = Object.fromEntries(Object.entries(settings).filter(([id]) => isLocal(id) || RULES.has(id)));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, rules }, null, 2)}\n`;
}

function jsonOf({ file, text }: Source): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError("this is not a rules file: it is not valid JSON, or it has been cut short", file);
  }
}

/** Throws an InputError naming the line of the first mistake. */
export function readRulesFile(source: Source): RulesYaml {
  const json = jsonOf(source);
  const { data: head } = header.loose().safeParse(json);
  if (!head)
    throw new InputError(
      `this is not a rules file, which has "format": "${FORMAT}" and a "version"`,
      source.file,
    );
  if (head.version > VERSION)
    throw new InputError(
      `these rules were saved by a newer Line Clear (format ${head.version}; this one reads up to ${VERSION})`,
      source.file,
    );
  // JSON is also YAML, whose reader knows the lines.
  const written = readYamlFile(source, z.unknown(), VERSION);
  // A setting has three forms, and only a check against the one that was meant can say what is wrong inside it.
  const changes = Object.entries(head.rules ?? {}).filter(([, setting]) => setting instanceof Object);
  written.reread(z.object({ rules: z.record(z.string(), ruleChange) }), {
    rules: Object.fromEntries(changes),
  });
  const yaml = written.reread(version1, json);
  for (const [id, setting] of Object.entries(yaml.data.rules)) {
    if (isLocal(id)) continue;
    const rule = RULES.get(id) ?? yaml.fail(["rules", id], `there is no rule called ${id}`);
    const timed = typeof setting === "object" ? setting.seconds !== undefined : setting !== "off";
    if (timed && rule.seconds === undefined) yaml.fail(["rules", id], `${id} allows no time`);
  }
  return yaml;
}
