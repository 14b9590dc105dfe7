import { listed } from "../../../common/lists.ts";
import type { BlockRefusal } from "../../../interlocking/refusal.ts";
import type { Proving, ReleaseKind } from "../../../layout/box/block.ts";
import type { Explanation } from "../../views/shift-view.ts";
import { leverName, POSITION_NAMES, partOf } from "../names.ts";
import { nothingToDo } from "./plain.ts";

const RELEASES: Record<ReleaseKind, string> = {
  wound: "wind the release",
  sealed: "break the seal on the release",
  "co-operative": "use the relieving instrument",
};

function awaited(proving: Proving): string {
  if (proving.kind === "welwyn") return `has occupied and cleared track circuit ${proving.berth.id}`;
  const signals = listed(
    proving.after.map(({ id }) => id),
    "or",
  );
  return `has ${signals ? `been signalled past ${signals} and ` : ""}worked treadle ${proving.treadle.id}`;
}

export function explainBlock(refusal: BlockRefusal): Explanation {
  const relief = [{ kind: "relief", id: "relief" } as const];
  switch (refusal.kind) {
    case "no-instrument":
      return nothingToDo(`You have no block instrument for trains from ${refusal.neighbour.name}.`);
    case "nothing-to-release":
      return nothingToDo(`The ${refusal.neighbour.name} instrument is not locked.`);
    case "block-unchanged":
      return nothingToDo(
        `The ${refusal.neighbour.name} instrument already shows ${POSITION_NAMES[refusal.position]}.`,
      );
    case "berth-occupied":
      return {
        why: `Track circuit ${refusal.track.id} is occupied, and holds the instrument at Train on Line.`,
        remedy: "Wait until the train has passed your home signal.",
        culprits: [partOf(refusal.track)],
      };
    case "home-not-normal":
      return {
        why: `The ${refusal.neighbour.name} instrument is locked while ${leverName(refusal.lever)} is off.`,
        remedy: `Put ${refusal.lever.id} back first.`,
        culprits: [partOf(refusal.lever)],
      };
    case "train-not-proved": {
      const { proving, neighbour } = refusal;
      const control =
        proving.kind === "welwyn"
          ? "Welwyn control allows no second Line Clear"
          : "Lock and block holds the instrument";
      return {
        why: `${control} until the train you accepted ${awaited(proving)}.`,
        remedy: `If that train has been sent, wait for it. If you are certain that it has not, and that the section is empty, ${RELEASES[neighbour.block?.rear?.release ?? "wound"]}.`,
        culprits: [partOf(proving.kind === "welwyn" ? proving.berth : proving.treadle)],
      };
    }
    case "relief-locked":
      return {
        why: "The door of the relieving instrument is electrically locked.",
        remedy: refusal.helped
          ? "Turn the commutator to Key."
          : `${refusal.helper.name} has not turned their commutator. Telephone for a release and confirm their repeat. Only then will they answer 5-3-1.`,
        culprits: relief,
      };
    case "no-relieving-instrument":
      return nothingToDo("This box has no relieving instrument.");
    case "relief-tamper-proof":
      return {
        why: "The door of the relieving instrument cannot be forced.",
        remedy: "Ask for a release by telephone, and only if you are sure that the section is empty.",
        culprits: relief,
      };
    case "relief-shut":
      return {
        why: "The release key is behind the door of the relieving instrument.",
        remedy: "Open it first.",
        culprits: relief,
      };
    case "relief-open":
      return {
        why: "The door of the relieving instrument is open.",
        remedy: "Close it first.",
        culprits: relief,
      };
  }
}
