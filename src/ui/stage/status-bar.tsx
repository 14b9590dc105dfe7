import type { ReactElement } from "react";
import { listed } from "../../common/lists.ts";
import { stateWithReasons } from "../engine/collars.ts";
import { cancelInput, type InputState, sendCommand, useInput } from "../engine/input.ts";
import { type OpenShift, useShift } from "../engine/shift-store.ts";

const HOW_TO = {
  panel: "Press an entrance button, then an exit. Right-click or hold a button to pull it.",
  frame: "Click a control to work it. Point at one to see what it is.",
};

function statusText(shift: OpenShift, input: InputState): string {
  const { box, view } = shift;
  const control = input.pointedAt;
  const under = control && [control.name, stateWithReasons(shift, control)].filter(Boolean).join(": ");
  if (input.picker)
    return `${input.picker.label}: ${control?.name ?? "point at it. Nothing will be worked."}`;
  if (input.holdingCollar)
    return control?.collar?.isOn(view)
      ? `${under}. Choose it to take the collar off.`
      : "Choose a control to put a collar on, or take one off.";
  const chosen = box.signals.findIndex(({ id }) => id === input.entrance);
  const setTo = view.signals[chosen]?.setTo;
  if (setTo) return `${input.entrance} has a route set to ${setTo}.`;
  const exits = box.signals[chosen]?.exits;
  if (exits) return `From ${input.entrance}: now press an exit, ${listed(exits, "or")}.`;
  return under ?? HOW_TO[box.kind];
}

/** Names the control under the pointer, and offers what a finger cannot do with a right click. */
export function StatusBar(): ReactElement {
  const input = useInput();
  const { entrance, holdingCollar, picker } = input;
  const text = useShift((shift) => statusText(shift, input));
  const pullable = useShift(({ box, view }) =>
    box.signals.some(({ id }, index) => id === entrance && view.signals[index]?.setTo),
  );
  return (
    <>
      <p
        className={picker ? "status naming" : "status"}
        aria-live={entrance || holdingCollar || picker ? "polite" : "off"}
      >
        {text}
      </p>
      {picker && (
        <button type="button" onClick={picker.stop}>
          Stop pointing
        </button>
      )}
      {entrance && pullable && (
        <button
          type="button"
          className="primary"
          onClick={() => sendCommand({ verb: "cancel", signal: entrance })}
        >
          Pull {entrance} to cancel
        </button>
      )}
      <button
        type="button"
        aria-pressed={holdingCollar}
        onClick={() => {
          cancelInput();
          useInput.setState({ holdingCollar: !holdingCollar });
        }}
      >
        Collar
      </button>
    </>
  );
}
