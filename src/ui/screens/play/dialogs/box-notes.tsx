import type { ReactElement } from "react";
import { listed } from "../../../../common/lists.ts";
import type { BoxView } from "../../../../presenting/views/box-view.ts";
import { Dialog } from "../../../components/dialog.tsx";
import { useShift } from "../../../engine/shift-store.ts";
import { Glossary } from "../../../reference/glossary-text.tsx";

/** How to work just the things that this box has. */
function controlsOf(box: BoxView): string[] {
  const routeLevers = box.levers.some(({ strokes }) => strokes);
  const lever = box.levers.find(({ room }) => room === "box");
  const signal = box.signals.find(({ worked }) => worked === "panel");
  const neighbour = box.neighbours.find(({ rear }) => rear);
  const examples = [
    lever && `${routeLevers ? "push" : "pull"} ${lever.id}`,
    lever && `restore ${lever.id}`,
    signal && `route ${signal.id} ${signal.exits[0]}`,
    signal && `cancel ${signal.id}`,
    neighbour && `bell ${neighbour.id} 3-1`,
    neighbour && `block ${neighbour.id} line-clear`,
  ];
  const notes = [
    signal && "Press an entrance button, then an exit button, to set a route. White lights show it.",
    signal && "Pull a button to cancel its route: right-click it, hold it down, or press Delete.",
    signal &&
      "Turn a point switch to N or R to hold the points. At centre, routes can call them. The middle lamp flashes while they are out of correspondence.",
    routeLevers &&
      "Click above a route lever to push it, below to pull it, and in the middle to put it back.",
    lever &&
      !routeLevers &&
      "Click a lever to pull it, and again to put it back. Red levers work stop signals, yellow distants, black points and blue facing point locks. White levers are spare.",
    box.tracks.length > 0 && "Red on the diagram means that a track circuit is occupied.",
    neighbour &&
      "Tap a bell's key with an even beat, and a short pause between groups. The code goes when you stop.",
    neighbour &&
      "On a block instrument, red is Train on Line, the middle is Normal and green is Line Clear. Its Going dial repeats your neighbour's instrument.",
    "The Bells page rings any code to any neighbour.",
    "On the Telephone page, choose or point at the facts of a message, or type it in your own words. The Collars page has the reason for each collar.",
    `Commands can be typed, such as ${listed(
      examples.flatMap((example) => (example ? [`“${example}”`] : [])),
      "or",
    )}.`,
  ];
  return notes.filter((note) => typeof note === "string");
}

const KEYS = [
  ["Tab, ← →", "Move between kinds of control, and from one control to the next"],
  ["Enter", "Work a control"],
  ["C", "Put a collar on it, or take one off"],
  ["P, 1 to 4, N", "Pause, choose a speed, skip ahead"],
  ["S", "Show me the next move"],
  ["+ − 0", "Zoom in, out, and to fit. Drag, or Shift and an arrow, to pan"],
  ["T, R, M, /", "Timetable, register, mute, type a command"],
  ["L", "The line, in words"],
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
      <Notes title="Controls" notes={controlsOf(box)} />
      <Pairs title="Bell codes" pairs={box.bells.map(({ code, name }) => [code, name])} />
      <h3>Glossary</h3>
      <Glossary />
      <Pairs title="Keys" pairs={KEYS} />
      <Notes title="Source" notes={box.source ? [box.source] : []} />
      <Notes title="What is assumed" notes={box.assumed} />
    </Dialog>
  );
}
