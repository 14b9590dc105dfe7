import type { ReactElement } from "react";
import { listed } from "../../layout/lists.ts";
import { command, type Hands, useHands } from "../engine/hands.ts";
import { type OpenShift, useShift } from "../engine/shift-store.ts";

const HOW_TO = {
  panel: "Press an entrance button, then an exit. Right-click or hold a button to pull it.",
  frame: "Click a control to work it. Point at one to see what it is.",
};

function statusText({ box, view }: OpenShift, hands: Hands): string {
  if (hands.holdingCollar) return "Choose a control to put a collar on, or take one off.";
  const chosen = box.signals.findIndex(({ id }) => id === hands.entrance);
  const setTo = view.signals[chosen]?.setTo;
  if (setTo) return `${hands.entrance} has a route set to ${setTo}.`;
  const exits = box.signals[chosen]?.exits;
  if (exits) return `From ${hands.entrance}: now press an exit, ${listed(exits, "or")}.`;
  const control = hands.pointedAt;
  return control ? [control.name, control.state(view)].filter(Boolean).join(": ") : HOW_TO[box.kind];
}

/** Says what is under the hand, and offers what a finger cannot do with a right click. */
export function Status(): ReactElement {
  const hands = useHands();
  const { entrance, holdingCollar } = hands;
  const text = useShift((shift) => statusText(shift, hands));
  const pullable = useShift(({ box, view }) =>
    box.signals.some(({ id }, index) => id === entrance && view.signals[index]?.setTo),
  );
  return (
    <>
      <p className="status" aria-live={entrance || holdingCollar ? "polite" : "off"}>
        {text}
      </p>
      {entrance && pullable && (
        <button
          type="button"
          className="primary"
          onClick={() => command({ verb: "cancel", signal: entrance })}
        >
          Pull {entrance} to cancel
        </button>
      )}
      <button
        type="button"
        aria-pressed={holdingCollar}
        onClick={() => useHands.setState({ holdingCollar: !holdingCollar, entrance: null })}
      >
        Collar
      </button>
    </>
  );
}
