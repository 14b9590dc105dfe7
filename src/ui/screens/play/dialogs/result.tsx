import type { ReactElement } from "react";
import { countHelp } from "../../../../commands/help.ts";
import { ticksIn } from "../../../../common/units.ts";
import type { Marks } from "../../../../presenting/views/training-view.ts";
import { addressOf, type ShiftAddress } from "../../../address.ts";
import { Dialog } from "../../../components/dialog.tsx";
import { Breaches, Duties, Scores } from "../../../components/marks.tsx";
import { openDebrief } from "../../../engine/debrief.ts";
import { downloadShift } from "../../../engine/download-shift.ts";
import { startNewShift } from "../../../engine/load-shift.ts";
import { useShift } from "../../../engine/shift-store.ts";
import { sendToWorker } from "../../../engine/shift-worker.ts";
import { EXERCISES } from "../../../exercises.ts";
import { ShareLink } from "./briefing.tsx";

/** `box` is given if the marks are those of another box of the railway. */
export function MarksSummary({ marks, box }: { marks: Marks; box?: string }): ReactElement {
  const startS = useShift(({ scenario }) => scenario.startS);
  const watch = ({ at }: { at: number }): void => {
    openDebrief(ticksIn(at));
    if (box) sendToWorker({ kind: "go-to-box", box });
  };
  return (
    <>
      <Scores scores={marks.scores} />
      <p className="quiet">
        {marks.breaches.length > 0 ? "Choose a breach to see it in the debrief." : "No rule has been broken."}
      </p>
      <Breaches breaches={marks.breaches} startS={startS} onChoose={watch} />
    </>
  );
}

/** How a lesson or drill came out. */
export function ResultDialog({
  place,
  marks,
  onClose,
}: {
  place: ShiftAddress;
  marks: Marks;
  onClose(): void;
}): ReactElement {
  const { kind, summary } = useShift(({ scenario }) => scenario);
  const helped = useShift(({ record, setup }) => countHelp(record.commands, setup.assessed) > 0);
  const lesson = kind === "lesson";
  const next = lesson ? EXERCISES[EXERCISES.findIndex(({ id }) => id === place.id) + 1] : undefined;
  return (
    <Dialog
      title={
        !marks.passed ? "Not passed" : lesson ? "Lesson finished" : helped ? "Passed with help" : "Passed"
      }
      onClose={onClose}
    >
      {marks.shortfalls.map((shortfall) => (
        <p key={shortfall}>{shortfall}</p>
      ))}
      {lesson ? <p>{summary} You have now done that.</p> : <MarksSummary marks={marks} />}
      {!lesson && <ShareLink place={place} />}
      <div className="actions">
        {next && place.id && (
          <a className="button primary" href={addressOf(next.id)}>
            Next: {next.name}
          </a>
        )}
        {place.id && (
          <a className={lesson ? "button" : "button primary"} href="#/course">
            Back to the course
          </a>
        )}
        {place.id && (
          <button type="button" onClick={() => startNewShift(place)}>
            Try again
          </button>
        )}
        <button type="button" onClick={() => openDebrief()}>
          Go to the debrief
        </button>
        <button type="button" onClick={downloadShift}>
          Save to a file
        </button>
      </div>
      {!lesson && <Duties marks={marks} />}
    </Dialog>
  );
}
