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
    "Tap a bell's key in rhythm: an even beat, with a short pause between groups. The code goes when you stop. The Bells page can ring any code for you.",
    "On a block instrument, the red mark is Train on Line, the middle is Normal and the green mark is Line Clear. The To dial repeats your neighbour's instrument.",
    "Typed commands: “pull 3”, “restore 3”, “push 21”, “bell <box> 3-1” and “block <box> line-clear”.",
  ],
};

const KEYS = [
  ["Tab, ← →", "Move between controls"],
  ["Enter", "Work a control"],
  ["C", "Put a collar on it, or take one off"],
  ["P, 1 to 4, N", "Pause, choose a speed, skip ahead"],
  ["S", "Show me the next move"],
  ["+ − 0", "Zoom in, out, and to fit. Drag, or Shift and an arrow, to pan"],
  ["T, R, M, /", "Timetable, register, mute, type a command"],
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

function Pairs({ title, pairs }: { title: string; pairs: string[][] }): ReactElement {
  return (
    <>
      <h3>{title}</h3>
      <table>
        <tbody>
          {pairs.map(([term, meaning]) => (
            <tr key={meaning}>
              <th scope="row">{term}</th>
              <td>{meaning}</td>
            </tr>
          ))}
        </tbody>
      </table>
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
      <Pairs title="Bell codes" pairs={box.bells.map(({ code, name }) => [code, name])} />
      <Pairs title="Keys" pairs={KEYS} />
      <Notes title="Source" notes={box.source ? [box.source] : []} />
      <Notes title="What is assumed" notes={box.assumed} />
    </Dialog>
  );
}
