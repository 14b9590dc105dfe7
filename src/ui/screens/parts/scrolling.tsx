import type { ComponentProps, ReactElement } from "react";

/** Words that may not fit. It takes the focus, so that the arrow keys can scroll it. */
export function Scrolling({ className = "", ...more }: ComponentProps<"div">): ReactElement {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: scrolling is its interaction.
  return <div className={`scrolls ${className}`} tabIndex={0} {...more} />;
}
