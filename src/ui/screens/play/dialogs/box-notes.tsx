import type { ReactElement } from "react";
import { useShift } from "../../../engine/shift-store.ts";
import { Dialog } from "../../parts/dialog.tsx";

const CONTROLS = {
  panel: [
    "Press an entrance button, then an exit button, to set a route. White lights show it; red lights show a train.",
    "Pull a button to cancel its route: right-click it, hold it down, or press Delete.",
    "Turn a point switch to N or R to hold the points. At centre, routes can call them. The middle lamp flashes while they are out of correspondence.",
    "Typed commands: route, cancel, auto and switch, such as “switch 41 reverse”.",
  ],
  frame: [
    "Click a lever to pull it, and again to put it back. Red levers work stop signals, yellow distants, black points and blue facing point locks. White levers are spare.",
    "A red lamp on the diagram means that a track circuit is occupied.",
    "Typed commands: pull and restore, such as “pull 3”.",
  ],
};

const KEYS = [
  ["Tab, ← →", "Move between controls"],
  ["Enter", "Work a control"],
  ["C", "Put a collar on it, or take one off"],
  ["P, 1 to 4, N", "Pause, choose a speed, skip ahead"],
  ["S", "Show me the next move"],
  ["+ − 0", "Zoom in, out, and to fit. Drag, or Shift and an arrow, to pan"],
  ["T, M, /", "Timetable, mute, type a command"],
];

function Notes({ title, notes }: { title: string; notes: readonly string[] }): ReactElement | null {
  if (notes.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ul>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </>
  );
}

export function BoxNotes({ onClose }: { onClose(): void }): ReactElement {
  const box = useShift((shift) => shift.box);
  const briefing = useShift(({ scenario }) => scenario.briefing);
  return (
    <Dialog title={`Working ${box.name}`} onClose={onClose}>
      <Notes title="This shift" notes={briefing} />
      <Notes title="Box instructions" notes={box.instructions} />
      <Notes title="Controls" notes={CONTROLS[box.kind]} />
      <h3>Keys</h3>
      <table>
        <tbody>
          {KEYS.map(([keys, does]) => (
            <tr key={keys}>
              <th scope="row">{keys}</th>
              <td>{does}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Notes title="Source" notes={box.source ? [box.source] : []} />
      <Notes title="What is assumed" notes={box.assumed} />
    </Dialog>
  );
}
