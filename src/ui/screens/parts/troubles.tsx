import type { ReactElement } from "react";
import { downloadShift } from "../../engine/download-shift.ts";
import { useEngine } from "../../engine/link.ts";
import { shiftStore } from "../../engine/shift-store.ts";
import { recordAttempts, useRecord } from "../../record/attempts.ts";
import { useStorage } from "../../storage/database.ts";
import { useKeeping } from "../../storage/kept-shifts.ts";

/** Says so when the worker or storage has failed, and offers the shift as a file. */
function ShiftTrouble(): ReactElement | null {
  const engine = useEngine(({ failure }) => failure);
  const storage = useKeeping(({ failure }) => failure);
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

function RecordTrouble(): ReactElement | null {
  const problem = useRecord((record) => record.problem);
  const unsaved = useRecord((record) => record.unsaved.length);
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

export function Troubles(): ReactElement {
  const problem = useStorage((storage) => storage.problem);
  return (
    <>
      {problem && (
        <p className="trouble" role="alert">
          {problem}.
        </p>
      )}
      <ShiftTrouble />
      <RecordTrouble />
    </>
  );
}
