import { type ReactElement, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { send } from "../../../engine/link.ts";
import { useShift } from "../../../engine/shift-store.ts";
import { focusBack } from "../../../speech/focus.ts";
import { useShortcuts } from "../../parts/shortcuts.ts";
import { Bells } from "./bells.tsx";
import { MessageList } from "./messages.tsx";
import { Dial } from "./telephone.tsx";

const PAGES = ["Messages", "Bells", "Telephone"] as const;
const MOST_MESSAGES = 60;

function Messages(): ReactElement {
  return <MessageList messages={useShift((shift) => shift.messages)} most={MOST_MESSAGES} />;
}

/** The signaller's desk: what has been heard, and the ways of saying something. */
export function Desk(): ReactElement {
  const [page, setPage] = useState<(typeof PAGES)[number]>("Messages");
  const telephoning = useShift(({ progress }) => progress.lesson?.command?.verb === "phone");
  const field = useRef<HTMLInputElement>(null);
  useShortcuts({
    "/": () => {
      flushSync(() => setPage("Messages"));
      field.current?.focus();
    },
  });
  return (
    <section className="card paper" aria-label={page}>
      <header className="pages">
        {PAGES.map((each) => (
          <button
            key={each}
            type="button"
            className={telephoning && each === "Telephone" ? "asked-for" : ""}
            aria-pressed={each === page}
            onClick={() => setPage(each)}
          >
            {each}
          </button>
        ))}
      </header>
      {page === "Messages" && <Messages />}
      {page === "Bells" && <Bells />}
      {page === "Telephone" && <Dial />}
      <form
        hidden={page !== "Messages"}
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
          // Back to the single keys, which do not work in a field.
          onKeyDown={({ key }) => key === "Escape" && focusBack()}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
        />
      </form>
    </section>
  );
}
