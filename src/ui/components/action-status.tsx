import { type ReactElement, useState } from "react";
import { problemOf } from "../storage/problems.ts";

/** Runs something that may be refused, and shows how it went. `action` gives what to say when it has worked. */
export function useActionStatus(
  meanwhile = "",
): [note: ReactElement, run: (action: () => Promise<string | undefined>) => Promise<void>, noted: boolean] {
  const [{ text, failed }, setOutcome] = useState({ text: "", failed: false });
  const note = (
    <p role="status" className={failed ? "how-it-went problem sentence" : "how-it-went quiet"}>
      {text}
    </p>
  );
  return [
    note,
    (action) => {
      setOutcome({ text: meanwhile, failed: false });
      return action().then(
        (said = "") => setOutcome({ text: said, failed: false }),
        (error) => setOutcome({ text: problemOf(error), failed: true }),
      );
    },
    text !== "",
  ];
}
