import type { ReactElement } from "react";
import { useShift } from "../engine/shift-store.ts";
import { sendToWorker } from "../engine/shift-worker.ts";

/** Goes to another box of the railway. A box that is worked alone has none. */
export function BoxChooser(): ReactElement | null {
  const railway = useShift((shift) => shift.railway);
  const here = useShift(({ box }) => box.id);
  return (
    railway && (
      <select
        className="box-chooser"
        aria-label="Box"
        value={here}
        onChange={({ target }) => sendToWorker({ kind: "go-to-box", box: target.value })}
      >
        {railway.boxes.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    )
  );
}
