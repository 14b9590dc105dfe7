import { blockState } from "../../../interlocking/interlocking.ts";
import { deskOf } from "../../../staff/neighbours/desk.ts";
import { entryFor } from "../../../staff/occurrences/occurrence-book.ts";
import { workRear } from "../../../staff/signaller/block/accepting.ts";
import { workAhead } from "../../../staff/signaller/block/offering.ts";
import { signalTrain } from "../../../staff/signaller/roads.ts";
import { type Rule, SOURCES } from "../rule.ts";

/** Time counts against the signaller only while there is a proper move that would help the train. */
export const PUNCTUALITY_RULES: Rule[] = [
  {
    id: "train-kept-waiting",
    category: "punctuality",
    severity: "major",
    statement: "Do not keep a train standing when it could go.",
    should: "Give it its road, offer it on, or if its signal has failed take the steps to pass it.",
    source: SOURCES.assumed,
    seconds: 180,
    *owed({ shift, plan }) {
      if (shift.railway.state.trains.every(({ speedMps }) => speedMps > 0)) return;
      for (const { train, road } of plan().roads) {
        if (train.waitingS === 0 && train.word !== "overrun") continue;
        const offer = (): boolean =>
          shift.box.neighbours.some((neighbour) => {
            if (entryFor(plan().book, "no-answer", neighbour.id)) return false;
            const advice = neighbour.block?.ahead && workAhead(plan(), neighbour, neighbour.block.ahead);
            return advice?.why === "offer" && advice.train === train.service.key;
          });
        if (signalTrain(plan(), train, road) || offer())
          yield [
            `${train.service.key} ${train.post.id}`,
            `${train.service.id} was kept at ${train.post.id} when it could have gone.`,
          ];
      }
    },
  },
  {
    id: "offer-kept-waiting",
    category: "punctuality",
    severity: "major",
    statement: "Accept a train as soon as the line allows.",
    should: "Repeat its code, and put the instrument to Line Clear.",
    source: SOURCES.assumed,
    seconds: 180,
    *owed({ shift, plan }) {
      for (const neighbour of shift.box.neighbours) {
        const rear = neighbour.block?.rear;
        const { coming } = deskOf(shift.staff, neighbour);
        if (
          !rear ||
          !coming ||
          coming.stage === "entered" ||
          blockState(shift.interlocking, neighbour).accepting === "line-clear"
        )
          continue;
        if (!entryFor(plan().book, "no-answer", neighbour.id) && workRear(plan(), neighbour, rear))
          yield [
            `${neighbour.id} ${coming.service}`,
            `A train was kept at ${neighbour.name} when it could have been accepted.`,
          ];
      }
    },
  },
];
