import { type ReactElement, useEffect, useState } from "react";
import { shiftStore } from "../engine/shift-store.ts";
import { useSettings } from "../storage/settings.ts";
import { type Announcement, newsBetween, nextToSay, repliesBetween } from "./announcements.ts";

/** About as long as three short sentences take to hear. */
const EVERY_MS = 3000;

export function Announcer(): ReactElement {
  const [said, setSaid] = useState<{ text: string; turn: number }[]>([]);
  useEffect(() => {
    let waiting: Announcement[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const say = (words: string): void => {
      if (words)
        setSaid((earlier) => [...earlier.slice(-3), { text: words, turn: (earlier.at(-1)?.turn ?? 0) + 1 }]);
    };
    const speak = (): string => {
      const next = nextToSay(waiting);
      waiting = next.left;
      timer = next.text ? setTimeout(() => say(speak()), EVERY_MS) : undefined;
      return next.text;
    };
    const unsubscribe = shiftStore.subscribe(({ shift }, { shift: before }) => {
      if (!shift || shift.box !== before?.box) return;
      waiting.push(...newsBetween(before, shift, useSettings.getState().hints && !shift.progress.lesson));
      // A control with the focus tells of its own change, but a typed command has nothing to.
      const done =
        shift.answer !== before.answer &&
        shift.answer?.refusal === null &&
        document.activeElement instanceof HTMLInputElement;
      say(
        [done && "Done.", ...repliesBetween(before, shift), timer === undefined && speak()]
          .filter(Boolean)
          .join(" "),
      );
    });
    const stopListening = useSettings.subscribe(({ muted }, before) => {
      if (muted !== before.muted) say(muted ? "Muted." : "Sound on.");
    });
    return () => {
      unsubscribe();
      stopListening();
      clearTimeout(timer);
    };
  }, []);
  // Each is added, so that it cannot cut off the one before, and the same words twice are heard twice.
  return (
    <div className="unseen announcer" aria-live="polite">
      {said.map(({ text, turn }) => (
        <p key={turn}>{text}</p>
      ))}
    </div>
  );
}
