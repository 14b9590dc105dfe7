import type { ReactElement } from "react";
import type { ShiftAddress } from "../../../address.ts";
import { Dialog } from "../../../components/dialog.tsx";
import { Duties } from "../../../components/marks.tsx";
import { openDebrief } from "../../../engine/debrief.ts";
import { downloadShift } from "../../../engine/download-shift.ts";
import { sendCommand } from "../../../engine/input.ts";
import { startNewShift } from "../../../engine/load-shift.ts";
import { clockOf, isUnderSupervision, useShift } from "../../../engine/shift-store.ts";
import { MarksSummary } from "./result.tsx";

/** On a railway, the marks at each other box where anything was tested. */
function OtherBoxesWorked(): ReactElement[] {
  const boxes = useShift(({ railway }) => railway?.boxes);
  const here = useShift(({ box }) => box.id);
  const { marks: own, otherMarks } = useShift(({ record }) => record);
  return (boxes ?? []).flatMap(({ id, name }) => {
    const marks = otherMarks?.[id] ?? own;
    if (id === here || !marks || Object.keys(marks.scores).length === 0) return [];
    return (
      <section key={id} className="other-box" aria-label={`At ${name}`}>
        <h3>At {name}</h3>
        <MarksSummary marks={marks} box={id} />
      </section>
    );
  });
}

export function EndOfShift({ place, onClose }: { place: ShiftAddress; onClose(): void }): ReactElement {
  const tally = useShift(({ view }) => view.tally);
  const marks = useShift(({ progress }) => (progress.lesson ? null : progress.marks));
  const drill = useShift(({ scenario, setup }) => scenario.kind === "drill" || setup.supervised);
  const watched = useShift(isUnderSupervision);
  const assessed = useShift(({ setup }) => setup.assessed);
  const clock = useShift(clockOf);
  const isRailway = useShift(({ railway }) => railway !== null);
  const boxName = useShift(({ box }) => box.name);
  const over = useShift(({ view, scenario }) => scenario.endTick > 0 && view.tick >= scenario.endTick);
  const figures = [
    ["Trains dealt with", `${tally.finished} of ${tally.trains}`],
    ["Minutes late, in all", tally.lateMinutes],
    ["Signals passed at danger", assessed || watched ? "–" : tally.spads],
    ["Accidents", tally.accidents],
  ];
  return (
    <Dialog title={over ? "The shift is over" : `The shift at ${clock}`} onClose={onClose}>
      <dl className="tally">
        {figures.map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      {isRailway && <h3>At {boxName}</h3>}
      {marks && <MarksSummary marks={marks} />}
      <OtherBoxesWorked />
      <p className="quiet">
        This browser keeps the shift if you leave. {place.id && "Starting again replaces it."}
      </p>
      <div className="actions">
        {!watched && (
          <button type="button" className="primary" onClick={downloadShift}>
            Save to a file
          </button>
        )}
        {drill && (
          <button type="button" onClick={() => sendCommand({ verb: "hand-in" })}>
            Hand it in to be marked
          </button>
        )}
        {!assessed && !watched && (
          <button type="button" onClick={() => openDebrief()}>
            Go to the debrief
          </button>
        )}
        <a className="button" href="#/">
          Leave the box
        </a>
        {place.id && (
          <button type="button" onClick={() => startNewShift(place)}>
            Start again
          </button>
        )}
      </div>
      {marks && !drill && <Duties marks={marks} />}
    </Dialog>
  );
}
