import type { ComponentProps, ReactElement } from "react";

/** Text that may overflow. It takes the focus, so that the arrow keys can scroll it. */
export function ScrollArea({ className = "", ...more }: ComponentProps<"div">): ReactElement {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: scrolling is its interaction.
  return <div className={`scrolls ${className}`} tabIndex={0} {...more} />;
}
