import type { ReactElement } from "react";
import { minuteText } from "../../../../layout/clock.ts";
import type { Message } from "../../../../shift/view/shift-view.ts";
import { useShift } from "../../../engine/shift-store.ts";

/** Newest first. */
export function MessageList({
  messages,
  most = messages.length,
}: {
  messages: Message[];
  most?: number;
}): ReactElement {
  const startS = useShift(({ scenario }) => scenario.startS);
  const rows = messages.map((message, number) => ({ ...message, number })).slice(-most);
  return (
    <div className="messages scrolls" role="log">
      {rows.reverse().map(({ number, at, tone, text }) => (
        <p key={number} className={tone}>
          <time>{minuteText(startS + at)}</time> <span>{text}</span>
        </p>
      ))}
    </div>
  );
}
