import type { ReactElement } from "react";
import type { ShiftAddress } from "../../address.ts";
import { deskAddress } from "../../address.ts";
import { openDebrief, takeOver } from "../../engine/debrief.ts";
import { startNewShift, useLoadState } from "../../engine/load-shift.ts";
import { clockOf, useShift } from "../../engine/shift-store.ts";
import { download } from "../../storage/files.ts";
import { MarksSummary } from "./dialogs/result.tsx";

/** What is shown when a shift will not open, or not as it was. The original is never lost unasked. */

function SaveOriginal(): ReactElement | null {
  const source = useLoadState((loading) => loading.source);
  return (
    source && (
      <button type="button" onClick={() => download("original.shift.json", source.text)}>
        Save the original to a file
      </button>
    )
  );
}

export function CannotOpen({ place, problem }: { place: ShiftAddress; problem: string }): ReactElement {
  const wasKept = useLoadState(({ source }) => source !== null && place.id !== null);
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
            <button type="button" onClick={() => startNewShift(place)}>
              Replace it with a new shift
            </button>
          </>
        )}
      </div>
    </main>
  );
}

export function ReplayedDifferently({ place }: { place: ShiftAddress }): ReactElement {
  const shift = useShift((open) => open);
  const whose = useLoadState(({ source }) => source?.file);
  const { box, scenario, record, progress, difference } = shift;
  const verdict =
    progress.finished && scenario.kind !== "shift" && (progress.marks?.passed ? "Passed" : "Not passed");
  return (
    <main className="notice">
      <h1>
        {(deskAddress() && whose) || box.name}: {scenario.name}
      </h1>
      <p>
        This is the shift as it was recorded, up to {clockOf(shift)}. It was saved by another version of Line
        Clear, or has been edited, and its commands no longer give the same result. You can still debrief it.
      </p>
      {difference?.problem && (
        <p className="problem" role="alert">
          {difference.problem}
        </p>
      )}
      <div className="actions">
        <button type="button" className="primary" onClick={() => openDebrief()}>
          Go to the debrief
        </button>
        {!difference?.problem && !progress.finished && (
          <button type="button" onClick={() => takeOver(record.tick)}>
            Carry on from today's result, as a copy
          </button>
        )}
        <SaveOriginal />
        {place.id && (
          <button type="button" onClick={() => startNewShift(place)}>
            Replace it with a new shift
          </button>
        )}
        <a className="button" href={deskAddress() ?? "#/"}>
          {deskAddress() ? "Go back" : "Go to the home page"}
        </a>
      </div>
      {progress.marks && (
        <>
          <h2>The marks as they were given{verdict && `: ${verdict}`}</h2>
          {verdict && <p>{progress.marks.shortfalls.join(" ")}</p>}
          <MarksSummary marks={progress.marks} />
        </>
      )}
    </main>
  );
}
