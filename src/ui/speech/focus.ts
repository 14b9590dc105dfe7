/** Buttons come and go as a shift runs, and someone at the keyboard must never be left nowhere. */

const MOST_REMEMBERED = 6;

let byKeyboard = false;
/** Latest last. */
let visited: HTMLElement[] = [];

/** Goes back to the last place that is still there, or else to where the screen starts. */
export function focusBack(): void {
  const leaving = document.activeElement;
  const starts = ["[data-start]", "h1"].flatMap(
    (selector) => document.querySelector<HTMLElement>(selector) ?? [],
  );
  for (const element of [...visited.toReversed(), ...starts]) {
    if (element === leaving || !element.isConnected) continue;
    if (element.matches("h1")) element.tabIndex = -1;
    element.focus({ preventScroll: true });
    if (document.activeElement === element) return;
  }
}

/** For something that wants an answer now. Whoever is typing commands keeps their place. */
export function offerFocus(element: HTMLElement | null | undefined): void {
  if (byKeyboard && !(document.activeElement instanceof HTMLInputElement)) element?.focus();
}

export function keepFocus(): void {
  for (const kind of ["keydown", "pointerdown"]) {
    document.addEventListener(
      kind,
      () => {
        byKeyboard = kind === "keydown";
      },
      true,
    );
  }
  document.addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement)
      visited = [...visited.filter((each) => each.isConnected && each !== target), target].slice(
        -MOST_REMEMBERED,
      );
  });
  new MutationObserver(() => {
    if (byKeyboard && document.activeElement === document.body && document.hasFocus()) focusBack();
  }).observe(document.body, { childList: true, subtree: true });
}
