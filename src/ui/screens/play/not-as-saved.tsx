import type { ReactElement } from "react";
import type { Place } from "../../address.ts";
import { useShift } from "../../engine/shift-store.ts";
import { acceptReplay, startAfresh, useSitting } from "../../engine/sitting.ts";
import { download } from "../../storage/files.ts";
import { MessageList } from "./cards/messages.tsx";

/** What is shown when a shift will not open, or not as it was. The original is never lost unasked. */

function SaveOriginal(): ReactElement | null {
  const source = useSitting((sitting) => sitting.source);
  return (
    source && (
      <button type="button" onClick={() => download("original.shift.json", source.text)}>
        Save the original to a file
      </button>
    )
  );
}

export function Unopened({ place, problem }: { place: Place; problem: string }): ReactElement {
  const wasKept = useSitting(({ source }) => source !== null && place.id !== null);
  return (
    <main className="notice">
      <h1>This shift cannot be opened</h1>
      <p className="problem" role="alert">
        {problem}
      </p>
      <div className="actions">
        <a className="button primary" href="#/">
          Go to the home page
        </a>
        {wasKept && (
          <>
            <SaveOriginal />
            <button type="button" onClick={() => startAfresh(place)}>
              Replace it with a new shift
            </button>
          </>
        )}
      </div>
    </main>
  );
}

export function ReplayedDifferently({ place }: { place: Place }): ReactElement {
  const recorded = useShift((shift) => shift.recorded) ?? [];
  return (
    <main className="notice">
      <h1>This shift does not replay as it was recorded</h1>
      <p>
        It was saved by another version of Line Clear, or has been edited. The same commands now give a
        different result.
      </p>
      <div className="actions">
        <button type="button" className="primary" onClick={() => acceptReplay(place)}>
          Carry on from the new result
        </button>
        <SaveOriginal />
        <a className="button" href="#/">
          Go to the home page
        </a>
      </div>
      <h2>The record as it was</h2>
      <MessageList messages={recorded} />
    </main>
  );
}
