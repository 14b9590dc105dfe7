import type { ReactElement } from "react";
import { minuteText } from "../../../../common/clock.ts";
import type { Message } from "../../../../presenting/views/shift-view.ts";
import { ScrollArea } from "../../../components/scroll-area.tsx";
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
    <ScrollArea className="messages" role="log" aria-live="off">
      {rows.reverse().map(({ number, at, tone, text }) => (
        <p key={number} className={tone}>
          <time>{minuteText(startS + at)}</time> <span>{text}</span>
        </p>
      ))}
    </ScrollArea>
  );
}
