import {
  isLocal,
  type LocalInstructionSetting,
  type RuleBookId,
  type RuleSettings,
} from "../layout/scenario/rule-settings.ts";
import { RULE_BOOKS } from "./books.ts";
import type { Procedure, Rule } from "./procedure.ts";

/** A book as a school has altered it. */
export interface RulesInForce {
  /** By id, and without those that are off. */
  rules: ReadonlyMap<string, Rule>;
  local: (LocalInstructionSetting & { id: string })[];
}

const LOCAL_SOURCE = { title: "Local instruction", certainty: "primary" } as const;
export const LOCAL_DEFAULTS = { severity: "major", seconds: 120 } as const;

function altered(rule: Rule, setting: RuleSettings[string] | undefined): Rule[] {
  if (setting === "off") return [];
  const { seconds, severity, statement, should } =
    typeof setting === "number" ? { seconds: setting } : (setting ?? {});
  return [
    {
      ...rule,
      ...(rule.seconds !== undefined && seconds !== undefined && { seconds }),
      ...(severity && { severity, unsafeIfNeglected: false }),
      statement: statement ?? rule.statement,
      should: should ?? rule.should,
    },
  ];
}

function localInstructions(settings: RuleSettings): RulesInForce["local"] {
  return Object.entries(settings).flatMap(([id, setting]) =>
    isLocal(id) && typeof setting === "object" && setting.statement
      ? { ...setting, id, statement: setting.statement }
      : [],
  );
}

/** The book's procedures, and after them the school's own instructions. */
function proceduresOf(book: RuleBookId, settings: RuleSettings): Procedure[] {
  const local = localInstructions(settings).map(
    ({
      id,
      statement,
      should = statement,
      severity = LOCAL_DEFAULTS.severity,
      seconds = LOCAL_DEFAULTS.seconds,
      do: due,
    }): Rule => ({
      ...{ id, statement, should, severity, source: LOCAL_SOURCE },
      category: "procedure",
      ...(due && { seconds }),
    }),
  );
  return [
    ...RULE_BOOKS[book].procedures.map((procedure) => ({
      ...procedure,
      rules: procedure.rules.flatMap((rule) => altered(rule, settings[rule.id])),
    })),
    { id: "local", title: "Local instructions", when: "At this railway only.", rules: local },
  ].filter(({ rules }) => rules.length > 0);
}

export function rulesInForce(book: RuleBookId, settings: RuleSettings): RulesInForce {
  const rules = proceduresOf(book, settings).flatMap((procedure) => procedure.rules);
  return { rules: new Map(rules.map((rule) => [rule.id, rule])), local: localInstructions(settings) };
}

export function rulesOf(book: RuleBookId): Rule[] {
  return RULE_BOOKS[book].procedures.flatMap(({ rules }) => rules);
}

export function isKnownRule(book: RuleBookId, id: string): boolean {
  return isLocal(id) || rulesOf(book).some((rule) => rule.id === id);
}
