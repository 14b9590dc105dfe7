import { Activity, type ReactElement, Suspense, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { NO_REASON } from "../../../../commands/command.ts";
import { useShortcuts } from "../../../components/shortcuts.ts";
import { type OpenShift, useShift } from "../../../engine/shift-store.ts";
import { sendToWorker } from "../../../engine/shift-worker.ts";
import { focusBack } from "../../../speech/focus.ts";
import { LazyCollars, LazyTelephonePage } from "../on-demand.ts";
import { Bells } from "./bells.tsx";
import { MessageList } from "./messages.tsx";

const PAGES = ["Messages", "Bells", "Telephone", "Collars"] as const;
type Page = (typeof PAGES)[number];
const MOST_MESSAGES = 60;

function Messages(): ReactElement {
  return <MessageList messages={useShift((shift) => shift.messages)} most={MOST_MESSAGES} />;
}

/** The page on which something has to be said or written now. */
function pageNeeded({ view: { telephone, reminders }, pace, setup }: OpenShift): Page | null {
  if (pace.auto) return null;
  const awaiting = telephone.call?.awaiting;
  if (awaiting === "repeat-back" || awaiting === "instruction") return "Telephone";
  const unexplained = setup.assessed && reminders.some(({ reason }) => reason === NO_REASON);
  return unexplained && !telephone.call ? "Collars" : null;
}

/** Messages, bells, the telephone, collars and the command line, in one card. */
export function CommunicationsCard(): ReactElement {
  const [chosen, choose] = useState<Page>("Messages");
  /** A page that has opened by itself goes again when it is done with. */
  const [offered, offer] = useState<Page | null>(null);
  const page = offered ?? chosen;
  const setPage = (next: Page): void => {
    choose(next);
    offer(null);
  };
  const needed = useShift(pageNeeded);
  const inCall = useShift(({ view }) => view.telephone.call !== null);
  // It is kept once opened, so that a message half made survives a visit to the bells.
  const [telephoneUsed, setTelephoneUsed] = useState(false);
  if (page === "Telephone" && !telephoneUsed) setTelephoneUsed(true);
  const telephoning = useShift(({ progress }) => progress.lesson?.command?.verb === "phone");
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (needed && document.activeElement !== field.current) offer(needed);
    else if (!inCall) offer(null);
  }, [needed, inCall]);
  useShortcuts({
    "/": () => {
      flushSync(() => setPage("Messages"));
      field.current?.focus();
    },
  });
  return (
    <section className={page === "Telephone" ? "card paper telephoning" : "card paper"} aria-label={page}>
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
      <Suspense>
        <Activity mode={page === "Telephone" ? "visible" : "hidden"}>
          {telephoneUsed && <LazyTelephonePage />}
        </Activity>
        {page === "Collars" && <LazyCollars />}
      </Suspense>
      <form
        hidden={page !== "Messages"}
        // A form's `action` empties the field some time later, which can be in the middle of the next command.
        onSubmit={(event) => {
          event.preventDefault();
          const text = String(new FormData(event.currentTarget).get("command")).trim();
          event.currentTarget.reset();
          if (text) sendToWorker({ kind: "command", text });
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
