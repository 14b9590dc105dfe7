import type { Facts } from "../../commands/facts.ts";
import { clockText } from "../../common/clock.ts";
import { secondsIn } from "../../common/units.ts";
import { type Staff, tickOf } from "../staff.ts";
import type { FormKind } from "./speech.ts";

/** The forms for a line blockage and a signal passed at danger. They hold what the signaller said, right or wrong. */

export function fillIn(
  staff: Staff,
  form: FormKind,
  id: string,
  stage: "asked" | "granted" | "given-up" | "reported" | "authorised",
  facts: Facts = {},
): void {
  const time = clockText(staff.railway.scenario.startS + secondsIn(tickOf(staff)));
  const state = stage === "asked" || stage === "reported" ? "opened" : "filled-in";
  staff.emit({ kind: "form", id, state, form, fields: { ...facts, [stage]: time } });
}
