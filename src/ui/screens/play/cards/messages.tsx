import { type ReactElement, useRef } from "react";
import { minuteText } from "../../../../layout/clock.ts";
import type { Message } from "../../../../shift/view/shift-view.ts";
import { send } from "../../../engine/link.ts";
import { useShift } from "../../../engine/shift-store.ts";
import { Card } from "../../parts/card.tsx";
import { useShortcuts } from "../../parts/shortcuts.ts";

const MOST_SHOWN = 60;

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

export function Messages(): ReactElement {
  const messages = useShift((shift) => shift.messages);
  const field = useRef<HTMLInputElement>(null);
  useShortcuts({ "/": () => field.current?.focus() });
  return (
    <Card title="Messages" className="paper">
      <MessageList messages={messages} most={MOST_SHOWN} />
      <form
        action={(form) => {
          const text = String(form.get("command")).trim();
          if (text) send({ kind: "command", text });
        }}
      >
        <input
          ref={field}
          name="command"
          aria-label="Type a command"
          placeholder="Type a command"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
        />
      </form>
    </Card>
  );
}
