import type { ReactElement } from "react";
import type { ReenactmentView } from "../../../../presenting/views/box-view.ts";
import type { ShiftAddress } from "../../../address.ts";
import { Card } from "../../../components/card.tsx";
import { ScrollArea } from "../../../components/scroll-area.tsx";
import { startNewShift } from "../../../engine/load-shift.ts";
import { setPace } from "../../../engine/pace.ts";
import { useShift } from "../../../engine/shift-store.ts";

/** The task while it lasts, and then how it came out. A signal passed unseen is not given away before the end. */
export function YourTurn({
  place,
  turn,
}: {
  place: ShiftAddress;
  turn: ReenactmentView["turn"];
}): ReactElement {
  const kind = useShift(({ outcome }) => outcome.kind);
  const text = useShift(({ outcome }) => outcome.text);
  const ended = useShift(({ view, scenario }) => view.tick >= scenario.endTick);
  const paused = useShift(({ pace }) => pace.paused);
  return (
    <Card
      title="Your turn"
      className="your-turn"
      tools={
        <span className="actions">
          {paused && !ended && (
            <button type="button" className="primary" onClick={() => setPace({ paused: false })}>
              Go
            </button>
          )}
          {place.id && (
            <button type="button" onClick={() => startNewShift(place)}>
              Start again
            </button>
          )}
        </span>
      }
    >
      <ScrollArea aria-live="polite" data-start>
        {(ended || kind === "accident") && <p className={`outcome ${kind}`}>{text}</p>}
        {ended ? (
          <>
            {kind !== "accident" && <p>{turn.averted}</p>}
            <p>
              {turn.verdict} <cite>{turn.source}</cite>
            </p>
          </>
        ) : kind === "accident" ? (
          <p>Now protect the line and telephone Control for help, or skip ahead to the inquiry's verdict.</p>
        ) : (
          turn.task.map((paragraph) => <p key={paragraph}>{paragraph}</p>)
        )}
        <details>
          <summary>What would have helped?</summary>
          {turn.advice}
        </details>
        <details>
          <summary>What was done on the day?</summary>
          {turn.did}
        </details>
      </ScrollArea>
    </Card>
  );
}
