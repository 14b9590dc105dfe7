import { type ReactElement, useState } from "react";
import { Card } from "../../../components/card.tsx";
import { useShift } from "../../../engine/shift-store.ts";
import { useSettings } from "../../../storage/settings.ts";

/** The latest breach, as it happens. An assessed drill has none to show until it is over. */
export function Coaching(): ReactElement {
  const count = useShift(({ progress }) => (progress.finished ? 0 : (progress.marks?.breaches.length ?? 0)));
  const text = useShift(({ progress }) => progress.marks?.breaches.at(-1)?.text);
  const should = useShift(({ progress }) => progress.marks?.breaches.at(-1)?.should);
  const drill = useShift(({ scenario }) => scenario.kind === "drill");
  const hints = useSettings((settings) => settings.hints);
  const [dismissed, dismiss] = useState(count);
  return (
    <div role="status">
      {(hints || drill) && count > dismissed && (
        <Card
          title="Against the rule book"
          className="refusal"
          tools={
            <button type="button" aria-label="Dismiss the breach" onClick={() => dismiss(count)}>
              ✕
            </button>
          }
        >
          <p>
            {text} <strong>{should}</strong>
          </p>
        </Card>
      )}
    </div>
  );
}
