import { type ReactElement, useState } from "react";
import { Dialog } from "../../../components/dialog.tsx";
import { sendCommand } from "../../../engine/input.ts";
import { useShift } from "../../../engine/shift-store.ts";

function anyOf<T>(list: readonly T[]): T | undefined {
  return list[Math.floor(Math.random() * list.length)];
}

/** For practising alone. The box shows only the symptoms, and the debrief shows what it was. */
export function Faults({ onClose }: { onClose(): void }): ReactElement {
  const faults = useShift(({ scenario }) => scenario.faults);
  const [chosen, setChosen] = useState(faults[0]);
  const [picked, pick] = useState("");
  const [intermittent, setIntermittent] = useState(false);
  const on = chosen?.targets.includes(picked) ? picked : chosen?.targets[0];
  const begin = (fault = chosen, target = on): void => {
    if (fault && target)
      sendCommand({
        verb: "fault",
        fault: fault.kind,
        on: target,
        intermittent,
        forS: null,
        afterS: 0,
        when: null,
      });
    onClose();
  };
  const surprise = (): void => {
    const fault = anyOf(faults.filter(({ rightSide }) => rightSide));
    begin(fault, anyOf(fault?.targets ?? []));
  };
  return (
    <Dialog title="Practise a fault" onClose={onClose}>
      <p>
        You will see only its symptoms, and some show none until a train comes. The hints know the way through
        each, and the debrief shows what it was.
      </p>
      <div className="actions">
        <select aria-label="Where" value={on} onChange={({ target }) => pick(target.value)}>
          {chosen?.targets.map((id) => (
            <option key={id}>{id}</option>
          ))}
        </select>
        <select
          aria-label="Fault"
          value={chosen?.kind}
          onChange={({ target }) => setChosen(faults[target.selectedIndex])}
        >
          {faults.map(({ kind, name }) => (
            <option key={kind} value={kind}>
              {name}
            </option>
          ))}
        </select>
        <label>
          <input type="checkbox" checked={intermittent} onChange={() => setIntermittent(!intermittent)} />{" "}
          Comes and goes
        </label>
      </div>
      <div className="actions">
        <button type="button" className="primary" onClick={() => begin()}>
          Start the fault
        </button>
        <button
          type="button"
          onClick={() => {
            if (chosen && on) sendCommand({ verb: "mend", fault: chosen.kind, on });
            onClose();
          }}
        >
          Mend it
        </button>
        <button type="button" onClick={surprise}>
          Surprise me
        </button>
      </div>
    </Dialog>
  );
}
