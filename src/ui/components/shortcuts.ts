import { useEffect, useEffectEvent } from "react";

/** Keys that work anywhere but in a field or a dialog. Named in lower case, as `p` or `shift+arrowup`. */
export function useShortcuts(actions: Record<string, () => void>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    // The focus can be nowhere while a dialog is open, and Escape must still close it.
    const busy =
      document.querySelector("dialog[open]") ||
      (event.target instanceof Element && event.target.closest("input, select, textarea, [contenteditable]"));
    if (busy || event.ctrlKey || event.metaKey || event.altKey) return;
    const action =
      actions[`${event.shiftKey && event.key.length > 1 ? "shift+" : ""}${event.key.toLowerCase()}`];
    if (!action) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);
}
