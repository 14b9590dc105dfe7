import type { Command } from "../../../commands/command.ts";
import { at } from "../../../common/lists.ts";
import { type BellCode, bellFor, type Meaning } from "../../../layout/bells/bell-codes.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import { type Plan, phoning } from "../plan.ts";

/** The next beats towards sending a signal: calling attention first, if it needs that. Null while the bell is in use. */
export function towardsSending(
  plan: Plan,
  neighbour: Neighbour,
  signal: BellCode | Exclude<Meaning, "offer">,
): Command | null {
  const { bells } = plan.interlocking.box;
  const { quietTick, listeningUntil, byTelephone, awaiting, calledUntil } = at(plan.ledgers, neighbour.index);
  if (plan.tick < quietTick) return null;
  const bell = typeof signal === "string" ? bellFor(bells, signal) : signal;
  // Only Obstruction Danger breaks in on a signal that is being given.
  if ((awaiting || plan.tick < calledUntil) && bell.meaning !== "obstruction-danger") return null;
  if (byTelephone) return phoning(neighbour.id, "signal", bell.code);
  const { code } = bell.attention && plan.tick >= listeningUntil ? bellFor(bells, "call-attention") : bell;
  return { verb: "bell", neighbour: neighbour.id, code };
}

export function towardsAccepting(plan: Plan, { id, index }: Neighbour): Command | null {
  const { byTelephone, coming, awaiting, calledUntil } = at(plan.ledgers, index);
  if (byTelephone) return phoning(id, "accept");
  return coming?.code && !awaiting && plan.tick >= calledUntil
    ? { verb: "bell", neighbour: id, code: coming.code }
    : null;
}
