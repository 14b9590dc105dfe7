import type { ReactElement } from "react";
import { Card } from "../../../components/card.tsx";
import { Dialog } from "../../../components/dialog.tsx";
import { sendCommand } from "../../../engine/input.ts";
import { useShift } from "../../../engine/shift-store.ts";

/** Relieving the automatic signaller: how things stand, and then signing the register. */
export function Handover({ onClose }: { onClose(): void }): ReactElement {
  const box = useShift((shift) => shift.box.name);
  const note = useShift(({ view }) => view.handover);
  const signOn = (): void => {
    sendCommand({ verb: "sign-on" });
    onClose();
  };
  return (
    <Dialog title={`Taking over at ${box}`} onClose={onClose}>
      <p>The automatic signaller tells you how things stand. You are marked from when you sign on.</p>
      <ul>
        {[...new Set(note)].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      <div className="actions">
        <button type="button" className="primary" onClick={signOn}>
          Sign on
        </button>
        <button type="button" onClick={onClose}>
          Only watch
        </button>
      </div>
    </Dialog>
  );
}

export function WatchingCard({ onRelieve }: { onRelieve(): void }): ReactElement {
  return (
    <Card title="Watching" className="next">
      <p>The automatic signaller has this box.</p>
      <div className="actions">
        <button type="button" className="primary" onClick={onRelieve}>
          Take over
        </button>
      </div>
    </Card>
  );
}
