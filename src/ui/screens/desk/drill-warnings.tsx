import { type ReactElement, useEffect, useState } from "react";
import { unique } from "../../../common/lists.ts";
import type { DrillDraft } from "../../../layout/scenario/drill-draft.ts";
import { instructorWorker } from "../../instructor-worker.ts";

const AFTER_TYPING_MS = 300;

async function warningsOf(draft: DrillDraft): Promise<string[]> {
  const scenario = await instructorWorker.writeDrill(draft);
  const warnings = await instructorWorker.setupWarnings({ box: draft.base.box, scenario });
  return unique(warnings.filter(({ file }) => file === scenario.file).map(({ message }) => message));
}

/** What the form asks for that cannot happen, such as a train due after the drill has ended. */
export function DrillWarnings({ draft }: { draft: DrillDraft }): ReactElement {
  const [messages, setMessages] = useState<string[]>([]);
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(async () => {
      // A mistake is reported when the drill is saved or tried.
      const found = await warningsOf(draft).catch(() => []);
      if (wanted) setMessages(found);
    }, AFTER_TYPING_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [draft]);
  return (
    <ul className="warnings" aria-label="Warnings" aria-live="polite">
      {messages.map((message) => (
        <li key={message}>Warning: {message}.</li>
      ))}
    </ul>
  );
}
