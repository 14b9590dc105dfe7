import type { ReactElement } from "react";
import { useEngine } from "../../engine/link.ts";
import { shiftStore } from "../../engine/shift-store.ts";
import { downloadShift } from "../../storage/files.ts";
import { useStorage } from "../../storage/kept-shifts.ts";

/** Says so when the worker or storage has failed, and offers the shift as a file. */
export function Troubles(): ReactElement | null {
  const engine = useEngine(({ failure }) => failure);
  const storage = useStorage(({ failure }) => failure);
  const open = shiftStore(({ shift }) => shift !== null);
  if (!engine && !(storage && open)) return null;
  return (
    <div className="trouble" role="alert">
      <p>
        {engine
          ? `The simulation has stopped (${engine}). Reload the page to go on.`
          : `This browser is not keeping the shift, because ${storage}. Save it to a file before you leave.`}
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
