import { byId, listed, unique } from "../../../common/lists.ts";
import { blockState } from "../../../interlocking/interlocking.ts";
import { spokenName } from "../../../presenting/words/names.ts";
import { ledgerOf } from "../../../staff/block/ledger.ts";
import type { Check, Checks, Evidence } from "../check.ts";
import { isCalledFor, nameOf, railsOpenTo, trainsOn } from "../ground.ts";
import { hazardAt, type LineHazard } from "../hazards.ts";
import { isCollared } from "./reminders.ts";

/** A check that is made at the moment that the line is granted. It gives what was wrong, if anything was. */
function atGrant(
  judge: (blockage: LineHazard, evidence: Evidence) => string | false | undefined,
  applies = (_: LineHazard): boolean => true,
): Check {
  return {
    event(event, evidence) {
      const { shift, nowS } = evidence;
      const site = event.kind === "blockage" && byId(shift.box.sites, event.id);
      if (!site) return null;
      const trouble = {
        kind: "blockage-granted",
        about: site.id,
        sinceS: nowS,
        deedsFromS: nowS,
        endedS: null,
      } as const;
      const blockage = hazardAt(shift, trouble, "blockage", site.segments);
      const wrong = judge(blockage, evidence);
      return wrong
        ? `You gave the ganger the line at ${spokenName(shift.box, site.id)} ${wrong}.`
        : applies(blockage);
    },
  };
}

export const BLOCKAGE_CHECKS: Checks<
  "blockage-unprotected" | "blockage-without-reminders" | "blockage-not-advised" | "blockage-misworded"
> = {
  "blockage-unprotected": atGrant(({ routes, stretch }, { shift }) => {
    const off = routes.find((route) => isCalledFor(shift, route));
    const train =
      trainsOn(shift, [...stretch])[0] ??
      shift.railway.state.trains.find(
        (each) =>
          each.driver.duty.kind !== "stabled" &&
          railsOpenTo(shift, each).some(({ segment }) => stretch.has(segment)),
      );
    return train
      ? `while ${nameOf(shift, train)} could still run into it`
      : off && `with the road from ${off.entrance.id} still set`;
  }),
  "blockage-without-reminders": atGrant(
    ({ routes }, { shift }) => {
      const bare = unique(
        routes.filter((route) => !isCollared(shift, route)).map(({ entrance }) => entrance.id),
      );
      return bare.length > 0 && `with no reminder on ${listed(bare, "or")}`;
    },
    ({ routes }) => routes.length > 0,
  ),
  "blockage-not-advised": atGrant(
    ({ senders }, { shift }) => {
      const open = senders.find((neighbour) => {
        const { accepting, dead } = blockState(shift.interlocking, neighbour);
        return (
          !ledgerOf(shift.staff, neighbour).blocked ||
          (neighbour.block?.rear && !dead && accepting !== "train-on-line")
        );
      });
      return (
        open &&
        (open.block
          ? `without blocking back to ${open.name}`
          : `without stopping ${open.name} from sending trains`)
      );
    },
    ({ senders }) => senders.length > 0,
  ),
  "blockage-misworded": atGrant(({ routes, senders }, { notes }) => {
    const { protection = "", number } = notes.said?.facts ?? {};
    const named = protection.split(",").filter(Boolean);
    const protecting = [...routes.map(({ entrance }) => entrance.id), ...senders.map(({ id }) => id)];
    const wrong = named.find((id) => !protecting.includes(id));
    const left = routes.find(({ entrance }) => entrance.role === "stop" && !named.includes(entrance.id))
      ?.entrance.id;
    const used = notes.told
      .slice(0, -1)
      .some(({ message, facts }) => message === "grant" && facts.number === number);
    if (!notes.inFull) return false;
    if (wrong) return `saying that ${wrong} protected it, which it does not`;
    if (left || (named.length === 0 && protecting.length > 0))
      return `without saying that ${left ?? protecting[0]} protected it`;
    return number ? used && `with an authority number that had been used before` : "with no authority number";
  }),
};
