import type { RuleId } from "../../../rules/books.ts";
import type { LocalInstruction } from "../../../staff/staff.ts";
import type { Check, Checks } from "../check.ts";
import { AUTHORITY_CHECKS } from "./authority.ts";
import { BELL_CHECKS } from "./bells.ts";
import { BLOCK_CHECKS } from "./block.ts";
import { BLOCKAGE_CHECKS } from "./blockage.ts";
import { CALL_CHECKS } from "./calls.ts";
import { CAUTION_CHECKS } from "./cautions.ts";
import { DELAY_CHECKS } from "./delays.ts";
import { localCheck } from "./local.ts";
import { OBSTRUCTION_CHECKS } from "./obstruction.ts";
import { OTHER_BOX_CHECKS } from "./other-boxes.ts";
import { PASSING_TRAIN_CHECKS } from "./passing-trains.ts";
import { REGISTER_CHECKS } from "./register.ts";
import { REMINDER_CHECKS } from "./reminders.ts";
import { REPEAT_CHECKS } from "./repeats.ts";
import { SHUNTING_CHECKS } from "./shunting.ts";
import { SIGNAL_CHECKS } from "./signals.ts";
import { SPAD_CHECKS } from "./spad.ts";
import { WRONG_DIRECTION_CHECKS } from "./wrong-direction.ts";

/** A rule that is added to a book does not compile until it has a check here. */
const CHECKS: Checks<RuleId> = {
  ...{ ...BLOCK_CHECKS, ...BELL_CHECKS, ...REGISTER_CHECKS, ...SIGNAL_CHECKS, ...DELAY_CHECKS },
  ...{ ...CALL_CHECKS, ...AUTHORITY_CHECKS, ...CAUTION_CHECKS, ...REMINDER_CHECKS },
  ...{ ...OBSTRUCTION_CHECKS, ...BLOCKAGE_CHECKS, ...SPAD_CHECKS, ...PASSING_TRAIN_CHECKS },
  ...{ ...REPEAT_CHECKS, ...WRONG_DIRECTION_CHECKS, ...OTHER_BOX_CHECKS, ...SHUNTING_CHECKS },
};

/** A local instruction that is only words, or is for another box, has nothing to check. */
export function checkFor(id: string, local: readonly LocalInstruction[]): Check {
  const instruction = local.find((each) => each.id === id);
  return instruction ? localCheck(instruction) : Object.hasOwn(CHECKS, id) ? CHECKS[id as RuleId] : {};
}
