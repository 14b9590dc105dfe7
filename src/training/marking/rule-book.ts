import type { RuleView } from "../../shift/view/training-view.ts";
import type { Rule } from "./rule.ts";
import { BLOCK_RULES } from "./rules/block.ts";
import { COMMUNICATION_RULES } from "./rules/communication.ts";
import { FAILURE_RULES } from "./rules/failures.ts";
import { PUNCTUALITY_RULES } from "./rules/punctuality.ts";
import { SIGNAL_RULES } from "./rules/signals.ts";

export const RULE_BOOK: Rule[] = [
  ...BLOCK_RULES,
  ...SIGNAL_RULES,
  ...FAILURE_RULES,
  ...COMMUNICATION_RULES,
  ...PUNCTUALITY_RULES,
];

export function describeRuleBook(): RuleView[] {
  return RULE_BOOK.map(({ id, category, severity, statement, should, source, seconds }) => ({
    ...{ id, category, severity, statement, should, source },
    seconds: seconds ?? null,
  }));
}
