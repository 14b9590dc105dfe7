import type { RuleBookId } from "../layout/scenario/rule-settings.ts";
import { BLOCK_WORKING } from "./period/block-working.ts";
import { COMMUNICATION } from "./period/communication.ts";
import { EMERGENCIES } from "./period/emergencies.ts";
import { FAILURES } from "./period/failures.ts";
import { SIGNALLING } from "./period/signalling.ts";
import type { RuleBook } from "./procedure.ts";

const PERIOD = [...BLOCK_WORKING, ...SIGNALLING, ...COMMUNICATION, ...FAILURES, ...EMERGENCIES];

/** Every rule that some book has. The examiner must have a check for each. */
export type RuleId = (typeof PERIOD)[number]["rules"][number]["id"];

export const RULE_BOOKS: Record<RuleBookId, RuleBook<RuleId>> = {
  period: {
    name: "Period boxes",
    preface: [
      "This is for boxes of 1930 to 1985. Their own rule books were not available, so block working follows accounts of the period, and failures and emergencies follow accounts of today's rules. No signaller has reviewed it.",
      "A period box would have had no phonetic alphabet, forms or authority numbers, and more would have been left to the signaller. They are taught here because they are what a trainee will be held to.",
      "It leaves out additional protection for work close to a signal, possessions, single line working and handsignallers.",
    ],
    procedures: PERIOD,
  },
};
