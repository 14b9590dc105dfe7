import { type ReactElement, useEffect, useRef } from "react";
import type { LessonView } from "../../../../shift/view/training-view.ts";
import { dismissAnswer } from "../../../engine/hands.ts";
import { send } from "../../../engine/link.ts";
import { Termed } from "../../../reference/termed.tsx";
import { Card } from "../../parts/card.tsx";
import { Scrolling } from "../../parts/scrolling.tsx";
import { useShortcuts } from "../../parts/shortcuts.ts";

const MOVES = {
  read: ["Go on", "go-on"],
  do: ["Show me", "show-me"],
  watch: ["Skip the wait", "skip"],
} as const;

export function Lesson({ done, steps, stage, text, action }: LessonView): ReactElement {
  const [label, kind] = stage === "over" ? [] : MOVES[stage];
  const move = (): void => {
    if (stage !== "do") dismissAnswer();
    if (kind) send({ kind });
  };
  useShortcuts({ s: move });
  const words = useRef<HTMLDivElement>(null);
  // The button goes when its job changes, and the keyboard must not lose its place.
  useEffect(() => {
    if (label && document.activeElement === document.body) words.current?.focus({ preventScroll: true });
  }, [label]);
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
      <Scrolling ref={words} aria-live="polite">
        <p className={stage === "watch" ? "quiet" : ""}>
          <Termed>
            {text || (stage === "over" ? "The box is yours to try out." : "Watch for a moment.")}
          </Termed>
        </p>
        {action && <p className="action">{action}</p>}
      </Scrolling>
    </Card>
  );
}
