import { type ReactElement, useEffect, useState } from "react";
import { Dialog } from "../components/dialog.tsx";
import { pauseUntilResumed } from "../engine/pace.ts";
import { currentShift } from "../engine/shift-store.ts";
import { lineInWords } from "./line-in-words.ts";

export function LineDescription({ onClose }: { onClose(): void }): ReactElement {
  const [passages] = useState(() => lineInWords(currentShift().box, currentShift().view));
  useEffect(pauseUntilResumed, []);
  return (
    <Dialog title="The line, in words" onClose={onClose}>
      {passages.map(({ heading, sentences }) => (
        <div key={heading + sentences[0]}>
          <h3 className="sentence">{heading}</h3>
          <p>{sentences.join(" ")}</p>
        </div>
      ))}
    </Dialog>
  );
}
