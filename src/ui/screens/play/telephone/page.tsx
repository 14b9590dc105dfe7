import { type ReactElement, useEffect, useMemo, useRef, useState } from "react";
import { ScrollArea } from "../../../components/scroll-area.tsx";
import { useShift } from "../../../engine/shift-store.ts";
import { FilledForms } from "../../../forms/filled-forms.tsx";
import { formsIn } from "../../../forms/forms.ts";
import { offerFocus } from "../../../speech/focus.ts";
import { useSettings } from "../../../storage/settings.ts";
import { Composer } from "./composer.tsx";
import { RepeatBack } from "./repeat-back.tsx";

/** The Telephone page: what is to be said next, and the forms that have been filled in. */
export default function TelephonePage(): ReactElement {
  const call = useShift(({ view }) => view.telephone.call);
  const events = useShift((shift) => shift.events);
  const forms = useMemo(() => formsIn(events), [events]);
  const voices = useSettings((settings) => settings.voices);
  const [reading, setReading] = useState(false);
  const page = useRef<HTMLDivElement>(null);
  const turn = (call?.awaiting === "repeat-back" || call?.awaiting === "instruction") && call.lines.length;
  useEffect(() => {
    if (!turn) return;
    setReading(false);
    offerFocus(page.current?.querySelector<HTMLElement>("select, .say"));
  }, [turn]);
  return (
    <>
      <div className="telephone-page" ref={page} hidden={reading}>
        {call?.awaiting === "repeat-back" ? (
          <RepeatBack key={call.party.id + call.lines[1]?.text} {...call} />
        ) : (
          <Composer />
        )}
      </div>
      {reading && (
        <ScrollArea className="telephone-page">
          <FilledForms forms={forms} />
        </ScrollArea>
      )}
      <footer>
        <label>
          <input
            type="checkbox"
            checked={voices}
            onChange={() => useSettings.setState({ voices: !voices })}
          />
          Hear callers
        </label>
        {forms.length > 0 && (
          <button type="button" aria-pressed={reading} onClick={() => setReading(!reading)}>
            Forms ({forms.length})
          </button>
        )}
      </footer>
    </>
  );
}
