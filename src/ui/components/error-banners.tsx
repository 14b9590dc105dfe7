import type { ReactElement } from "react";
import { downloadShift } from "../engine/download-shift.ts";
import { shiftStore } from "../engine/shift-store.ts";
import { useWorkerStatus } from "../engine/shift-worker.ts";
import { useStorage } from "../storage/database.ts";
import { useAutosaveStatus } from "../storage/kept-shifts.ts";
import { recordAttempts, useUnsavedAttempts } from "../training-record/attempts.ts";

/** Says so when the worker or storage has failed, and offers the shift as a file. */
function ShiftErrorBanner(): ReactElement | null {
  const engine = useWorkerStatus(({ failure }) => failure);
  const storage = useAutosaveStatus(({ failure }) => failure);
  const open = shiftStore(({ shift }) => shift !== null);
  if (!engine && !(storage && open)) return null;
  return (
    <div className="trouble" role="alert">
      <p>
        {engine
          ? `The simulation has stopped (${engine}). Reload the page to go on.`
          : `${storage}. The shift is not being kept, so save it to a file before you leave.`}
      </p>
      {open && (
        <button type="button" onClick={downloadShift}>
          Save the shift to a file
        </button>
      )}
      {engine && (
        <button type="button" onClick={() => window.location.reload()}>
          Reload
        </button>
      )}
    </div>
  );
}

function RecordErrorBanner(): ReactElement | null {
  const problem = useUnsavedAttempts((record) => record.problem);
  const unsaved = useUnsavedAttempts((record) => record.unsaved.length);
  if (!problem) return null;
  return (
    <div className="trouble" role="alert">
      <p>
        {problem}.{" "}
        {unsaved > 0 &&
          "Your latest attempts are held only while this page stays open. Free some space and try again, or back up from the Record page."}
      </p>
      <button type="button" onClick={() => recordAttempts()}>
        Try again
      </button>
      <a className="button" href="#/record">
        Record
      </a>
    </div>
  );
}

export function ErrorBanners(): ReactElement {
  const problem = useStorage((storage) => storage.problem);
  return (
    <>
      {problem && (
        <p className="trouble" role="alert">
          {problem}.
        </p>
      )}
      <ShiftErrorBanner />
      <RecordErrorBanner />
    </>
  );
}
