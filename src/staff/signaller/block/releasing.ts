import type { Command, ReliefMove } from "../../../commands/command.ts";
import { at } from "../../../common/lists.ts";
import { blockState } from "../../../interlocking/interlocking.ts";
import { timerOn } from "../../../interlocking/timers.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import { type Advice, because, type Plan } from "../plan.ts";
import { towardsSending } from "./sending.ts";

const relieve = (move: ReliefMove): Command => ({ verb: "relieve", move });

/** The next step in freeing an instrument that is locked for a train that will not come. */
export function towardsRelease(plan: Plan, neighbour: Neighbour): Command | null {
  const { interlocking } = plan;
  const helper = interlocking.box.relievingInstrument?.helper;
  const release: Command = { verb: "release", neighbour: neighbour.id };
  if (neighbour.block?.rear?.release !== "co-operative" || !helper)
    return timerOn(interlocking, "winding", neighbour) ? null : release;
  const { helping, going, relieving } = at(plan.ledgers, helper.index);
  const { commutator, helped, open } = interlocking.state.relief;
  if (open) return release;
  if (relieving !== "no") return null;
  if (helping === "no")
    return going ? null : { verb: "phone", party: helper.id, message: "release", about: null };
  if (helping === "agreed") return towardsSending(plan, helper, "release-wanted");
  return helped ? relieve(commutator === "key" ? "open" : "key") : null;
}

/** Puts the relieving instrument to rights afterwards, and turns it for the other box when they ask. */
export function finishReleases(plan: Plan): Advice | null {
  const { interlocking } = plan;
  const neighbour = interlocking.box.relievingInstrument?.helper;
  if (!neighbour) return null;
  const { helping, relieving } = at(plan.ledgers, neighbour.index);
  const { commutator, open } = interlocking.state.relief;
  const finish = (command: Command | null): Advice | null =>
    because({ why: "finish-release", neighbour, train: "" }, command);
  if (open) return finish(relieve("close"));
  if (relieving === "waiting" && commutator !== "release")
    return { command: relieve("release"), why: "help-release", neighbour, train: "" };
  const locked = interlocking.box.neighbours.some(
    (each) =>
      each.block?.rear?.release === "co-operative" && blockState(interlocking, each).proof !== "proved",
  );
  if (helping !== "no")
    return locked && commutator !== "key"
      ? null
      : finish(towardsSending(plan, neighbour, "release-finished"));
  return commutator !== "normal" && relieving === "no" ? finish(relieve("normal")) : null;
}
