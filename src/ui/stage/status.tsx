import type { ReactElement } from "react";
import { listed } from "../../common/lists.ts";
import { command, emptyHands, type Hands, useHands } from "../engine/hands.ts";
import { stateWithReasons } from "../engine/reminders.ts";
import { type OpenShift, useShift } from "../engine/shift-store.ts";

const HOW_TO = {
  panel: "Press an entrance button, then an exit. Right-click or hold a button to pull it.",
  frame: "Click a control to work it. Point at one to see what it is.",
};

function statusText(shift: OpenShift, hands: Hands): string {
  const { box, view } = shift;
  const control = hands.pointedAt;
  const under = control && [control.name, stateWithReasons(shift, control)].filter(Boolean).join(": ");
  if (hands.naming)
    return `${hands.naming.label}: ${control?.name ?? "point at it. Nothing will be worked."}`;
  if (hands.holdingCollar)
    return control?.collar?.isOn(view)
      ? `${under}. Choose it to take the collar off.`
      : "Choose a control to put a collar on, or take one off.";
  const chosen = box.signals.findIndex(({ id }) => id === hands.entrance);
  const setTo = view.signals[chosen]?.setTo;
  if (setTo) return `${hands.entrance} has a route set to ${setTo}.`;
  const exits = box.signals[chosen]?.exits;
  if (exits) return `From ${hands.entrance}: now press an exit, ${listed(exits, "or")}.`;
  return under ?? HOW_TO[box.kind];
}

/** Says what is under the hand, and offers what a finger cannot do with a right click. */
export function Status(): ReactElement {
  const hands = useHands();
  const { entrance, holdingCollar, naming } = hands;
  const text = useShift((shift) => statusText(shift, hands));
  const pullable = useShift(({ box, view }) =>
    box.signals.some(({ id }, index) => id === entrance && view.signals[index]?.setTo),
  );
  return (
    <>
      <p
        className={naming ? "status naming" : "status"}
        aria-live={entrance || holdingCollar || naming ? "polite" : "off"}
      >
        {text}
      </p>
      {naming && (
        <button type="button" onClick={naming.stop}>
          Stop pointing
        </button>
      )}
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
        onClick={() => {
          emptyHands();
          useHands.setState({ holdingCollar: !holdingCollar });
        }}
      >
        Collar
      </button>
    </>
  );
}
