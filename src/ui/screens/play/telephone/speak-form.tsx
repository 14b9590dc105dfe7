import { type ReactElement, type ReactNode, useId, useState } from "react";
import { readWords } from "../../../../commands/ordinary-words/read-words.ts";
import type { Party } from "../../../../commands/vocabulary.ts";
import { cancelInput, sendCommand } from "../../../engine/input.ts";
import { useShift } from "../../../engine/shift-store.ts";
import { useParties } from "./parties.ts";
import { understoodText } from "./understood.ts";

interface SpeakFormProps {
  party: Party | undefined;
  button: string;
  /** Says what is in the fields, if they hold enough to say. */
  onSay: (() => void) | undefined;
  prompt: string;
  children?: ReactNode;
}

/** Some fields, over a box for ordinary words. Whatever is typed is said in place of the fields. */
export function SpeakForm({ party, button, onSay, prompt, children }: SpeakFormProps): ReactElement {
  const boxName = useShift(({ box }) => box.name);
  const directory = useShift(({ scenario }) => scenario.directory);
  const call = useShift(({ view }) => view.telephone.call);
  const parties = useParties();
  const [text, setText] = useState("");
  const note = useId();
  const inHand = call?.party.id === party?.id ? call : null;
  const reading = text.trim()
    ? readWords(text, { boxName, directory, parties, chosen: party, call: inHand })
    : null;
  const sayWords =
    reading?.command &&
    ((): void => {
      sendCommand(reading.command);
      setText("");
    });
  const say = reading ? sayWords : onSay;
  return (
    <form
      className="composer"
      onKeyDown={({ key }) => key === "Escape" && cancelInput()}
      onSubmit={(event) => {
        event.preventDefault();
        say?.();
      }}
    >
      <div className="particulars scrolls">{children}</div>
      <p id={note} className={reading?.problem ? "note problem" : "note"} role="status">
        {reading
          ? reading.command
            ? understoodText(reading.command, directory, parties)
            : reading.problem
          : prompt}
      </p>
      <div className="own-words">
        <input
          aria-label="Say it in your own words"
          aria-describedby={note}
          placeholder="Or type it in your own words"
          value={text}
          maxLength={400}
          onChange={({ target }) => setText(target.value)}
          onFocus={cancelInput}
          autoComplete="off"
          spellCheck={false}
        />
        <button type="submit" className="say" disabled={!say}>
          {reading ? "Say it" : button}
        </button>
      </div>
    </form>
  );
}
