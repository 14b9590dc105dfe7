import { type ReactElement, useEffect, useState } from "react";
import { shiftStore } from "../engine/shift-store.ts";
import { useSettings } from "../storage/settings.ts";
import { newsBetween, nextToSay, type Saying } from "./announcing.ts";

/** About as long as three short sentences take to hear. */
const EVERY_MS = 3000;

export function Announcer(): ReactElement {
  const [{ text, turn }, setSaid] = useState({ text: "", turn: 0 });
  useEffect(() => {
    let waiting: Saying[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const speak = (): void => {
      const next = nextToSay(waiting);
      waiting = next.left;
      timer = next.text ? setTimeout(speak, EVERY_MS) : undefined;
      if (next.text) setSaid((last) => ({ text: next.text, turn: last.turn + 1 }));
    };
    const unsubscribe = shiftStore.subscribe(({ shift }, { shift: before }) => {
      if (!shift || shift.box !== before?.box) return;
      waiting.push(...newsBetween(before, shift, useSettings.getState().hints && !shift.progress.lesson));
      if (timer === undefined) speak();
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, []);
  // A new element each time, so that the same words twice are heard twice.
  return (
    <div className="unseen announcer" aria-live="polite">
      <p key={turn}>{text}</p>
    </div>
  );
}
