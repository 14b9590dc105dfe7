import type { ReactElement } from "react";
import { commandText } from "../../../../commands/command.ts";
import type { LessonView } from "../../../../presenting/views/training-view.ts";
import { Card } from "../../../components/card.tsx";
import { ScrollArea } from "../../../components/scroll-area.tsx";
import { useShortcuts } from "../../../components/shortcuts.ts";
import { dismissAnswer } from "../../../engine/input.ts";
import { sendToWorker } from "../../../engine/shift-worker.ts";
import { GlossaryText } from "../../../reference/glossary-text.tsx";

const MOVES = {
  read: ["Go on", "go-on"],
  do: ["Show me", "show-me"],
  watch: ["Skip the wait", "skip"],
} as const;

export function Lesson({ done, steps, stage, text, action, command }: LessonView): ReactElement {
  const [label, kind] = stage === "over" ? [] : MOVES[stage];
  const move = (): void => {
    if (stage !== "do") dismissAnswer();
    if (kind) sendToWorker({ kind });
  };
  useShortcuts({ s: move });
  return (
    <Card
      title={stage === "over" ? "Lesson finished" : `Step ${Math.min(steps, done + 1)} of ${steps}`}
      className="lesson"
      tools={
        label && (
          <button key={label} type="button" className={stage === "read" ? "primary" : ""} onClick={move}>
            {label}
          </button>
        )
      }
    >
      <ScrollArea aria-live="polite" aria-atomic data-start>
        <p className={stage === "watch" ? "quiet" : ""}>
          <GlossaryText>
            {text || (stage === "over" ? "The box is yours to try out." : "Watch for a moment.")}
          </GlossaryText>
        </p>
        {action && <p className="action">{action}</p>}
        <p className="unseen">
          {stage === "read" ? "Press S to go on." : action && command && `Or type ${commandText(command)}`}
        </p>
      </ScrollArea>
    </Card>
  );
}
