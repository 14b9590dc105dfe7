import type { KeyboardEvent, ReactElement } from "react";
import { unique } from "../../common/lists.ts";
import { stateWithReasons } from "../engine/collars.ts";
import { useShift } from "../engine/shift-store.ts";
import { pointAt, press, toggleCollar } from "./gestures.ts";
import type { Hotspot } from "./scene.ts";

/** A real button over each control on the canvas, for the keyboard and screen readers. */
function AccessibleControl({
  control,
  first,
  onFocus,
}: {
  control: Hotspot;
  first: boolean;
  onFocus(): void;
}): ReactElement {
  const state = useShift((shift) => stateWithReasons(shift, control));
  const { x, y, width, height } = control.area;
  const onKeyDown = (event: KeyboardEvent<HTMLButtonElement>): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { nextElementSibling: next, previousElementSibling: previous } = event.currentTarget;
    const neighbour = event.shiftKey ? null : { ArrowRight: next, ArrowLeft: previous }[event.key];
    if (neighbour instanceof HTMLElement) neighbour.focus();
    else if (event.key === "Delete" || event.key === "Backspace") control.pull?.();
    else if (event.key.toLowerCase() === "c") toggleCollar(control);
  };
  return (
    <button
      type="button"
      className="accessible-control"
      tabIndex={first ? 0 : -1}
      style={{ left: x, top: y, width, height }}
      aria-label={state ? `${control.name}: ${state}` : control.name}
      onClick={() => press(control)}
      onKeyDown={onKeyDown}
      onFocus={() => {
        pointAt(control);
        onFocus();
      }}
      onBlur={() => pointAt(null)}
    />
  );
}

function kindOf({ parts }: Hotspot): string {
  return parts[0]?.kind ?? "";
}

/** Tab goes from one kind of control to the next, and the arrow keys along them. */
export function AccessibleControls({
  controls,
  onFocus,
}: {
  controls: readonly Hotspot[];
  onFocus(control: Hotspot): void;
}): ReactElement[] {
  return unique(controls.map(kindOf)).flatMap((kind) =>
    controls
      .filter((control) => kindOf(control) === kind)
      .map((control, place) => (
        <AccessibleControl
          key={control.name}
          control={control}
          first={place === 0}
          onFocus={() => onFocus(control)}
        />
      )),
  );
}
