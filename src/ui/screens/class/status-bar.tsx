import type { ReactElement } from "react";
import { useClassStorage } from "../../classroom/class-storage.ts";
import { useClassStatus } from "../../classroom/trainee.ts";
import { shiftStore } from "../../engine/shift-store.ts";

/** The state of the connection to the desk, and the instructor's latest message. */
export function ClassStatusBar({ name }: { name: string }): ReactElement {
  const desk = useClassStatus((membership) => membership.desk);
  const failing = useClassStorage(({ failure }) => failure !== null);
  const held = shiftStore(({ shift }) => shift?.pace.held);
  const finished = shiftStore(({ shift }) => shift?.progress.finished);
  const told = shiftStore(
    ({ shift }) => shift?.record.events.findLast(({ kind }) => kind === "instructor-message")?.text,
  );
  const standing = !desk
    ? `Not in touch with the instructor. ${finished ? "Keep this page open" : "Carry on"}: your work is sent when you are.`
    : finished
      ? "Handed in. The next task will open here."
      : held
        ? "The instructor has stopped the clock."
        : "The instructor can see your box.";
  return (
    <aside className="class-strip" aria-label="Class">
      <p role="status" className={desk ? "quiet" : "problem"}>
        {name}. {standing} {failing && "This browser cannot store your work, so do not reload."}
        {!desk && <a href="#/class">If the code has changed, enter the new one</a>}
      </p>
      <p role="status" className="told">
        {told && `Instructor: ${told}`}
      </p>
    </aside>
  );
}
