import type { KeyboardEvent, ReactElement } from "react";
import { useShift } from "../engine/shift-store.ts";
import { pointAt, press, toggleCollar } from "./gestures.ts";
import type { Control } from "./scene.ts";

/** A real button over each control on the canvas, for the keyboard and screen readers. */
export function Twin({ control, onFocus }: { control: Control; onFocus(): void }): ReactElement {
  const state = useShift(({ view }) => control.state(view));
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
      className="twin"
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
