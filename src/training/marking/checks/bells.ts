import { byKey, headcodeOf } from "../../../layout/scenario/headcodes.ts";
import { ledgerOf } from "../../../staff/block/ledger.ts";
import { standInState } from "../../../staff/stand-in/stand-in.ts";
import type { Checks } from "../check.ts";
import { blockNews } from "../ground.ts";

export const BELL_CHECKS: Checks<
  "bell-unanswered" | "no-call-attention" | "wrong-repeat" | "wrongly-described"
> = {
  "bell-unanswered": {
    *owed({ shift }) {
      for (const neighbour of shift.box.neighbours) {
        const { asking, byTelephone } = ledgerOf(shift.staff, neighbour);
        // An offer is refused by leaving it unanswered.
        if (!asking || byTelephone || (asking.stage === "code" && asking.bell.meaning === "offer")) continue;
        yield {
          key: `${neighbour.id} ${asking.stage}`,
          subject: `The bell from ${neighbour.name}`,
          deed: "answered",
          excused: standInState({ staff: shift.staff, neighbour }).toRing !== null,
        };
      }
    },
  },
  "no-call-attention": {
    event(event, { shift }) {
      const neighbour = blockNews(event, shift, "ahead", "no-call-attention");
      if (neighbour) return `You rang a code to ${neighbour.name} without calling attention.`;
      return event.kind === "bell-sent" && event.meaning === "Call attention";
    },
  },
  "wrong-repeat": {
    event(event, { shift }) {
      const neighbour = blockNews(event, shift, "rear", "wrongly-repeated");
      if (neighbour) return `You answered ${neighbour.name} with a different code.`;
      return event.kind === "bell-sent" && event.meaning === "Acknowledged";
    },
  },
  "wrongly-described": {
    event(event, { shift }) {
      const neighbour =
        event.kind === "train" &&
        event.state === "left" &&
        shift.box.neighbours.find(({ name }) => name === event.place);
      const { going } = neighbour ? ledgerOf(shift.staff, neighbour) : {};
      const right = going && byKey(shift.scenario.services, going.train)?.bell.code;
      if (!going || !right) return null;
      return (
        going.code === right ||
        `${headcodeOf(going.train)} was offered as ${going.code ?? "nothing"}, not ${right}.`
      );
    },
  },
};
