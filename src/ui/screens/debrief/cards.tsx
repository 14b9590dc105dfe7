import { type ReactElement, useMemo } from "react";
import { clockText } from "../../../common/clock.ts";
import { ticksIn } from "../../../common/units.ts";
import { dutiesInAll, metText } from "../../../presenting/views/marks-view.ts";
import type { Message } from "../../../presenting/views/shift-view.ts";
import { Card } from "../../components/card.tsx";
import { Breaches, Duties } from "../../components/marks.tsx";
import { askWhy, seekTo, useDebrief } from "../../engine/debrief.ts";
import { useShift } from "../../engine/shift-store.ts";
import { FilledForms } from "../../forms/filled-forms.tsx";
import { formsIn } from "../../forms/forms.ts";

export function WhyCard(): ReactElement | null {
  const causes = useDebrief(({ moment }) => moment?.causes);
  if (!causes?.length) return null;
  return (
    <Card
      title="Why it is like this"
      className="why"
      tools={
        <button type="button" aria-label="Stop asking" onClick={() => askWhy(null)}>
          ✕
        </button>
      }
    >
      {causes
        .map((cause, number) => ({ ...cause, number }))
        .map(({ number, depth, text }) => (
          <p
            key={number}
            className={depth > 0 ? "because" : ""}
            style={{ marginLeft: Math.max(0, Math.min(depth, 6) - 1) * 12 }}
          >
            {text}
          </p>
        ))}
    </Card>
  );
}

/** The call in progress, in the words that were used. */
export function CallTranscript(): ReactElement | null {
  const call = useDebrief(({ moment }) => moment?.view.telephone.call);
  if (!call) return null;
  return (
    <Card title="On the telephone">
      {call.lines
        .map((line, number) => ({ ...line, number }))
        .map(({ number, ours, text }) => (
          <p key={number}>
            <b>{ours ? "Signaller" : call.party.name}:</b> {text}
          </p>
        ))}
    </Card>
  );
}

export function FormsSoFar(): ReactElement | null {
  const events = useShift((shift) => shift.events);
  const tick = useDebrief((debrief) => debrief.tick);
  const forms = useMemo(() => formsIn(events.filter(({ at }) => ticksIn(at) <= tick)), [events, tick]);
  return forms.length === 0 ? null : (
    <Card title="Forms">
      <FilledForms forms={forms} />
    </Card>
  );
}

const RECENT = 3;

function EventLine({ message: { at, tone, text } }: { message: Message }): ReactElement {
  const startS = useShift(({ scenario }) => scenario.startS);
  return (
    <button type="button" className={`story-line ${tone}`} onClick={() => seekTo(ticksIn(at))}>
      <time>{clockText(startS + at)}</time> {text}
    </button>
  );
}

export function BreachesSoFar(): ReactElement | null {
  const breaches = useShift(({ progress }) => progress.marks?.breaches);
  const startS = useShift(({ scenario }) => scenario.startS);
  const tick = useDebrief((debrief) => debrief.tick);
  if (!breaches?.length) return null;
  const here = breaches.filter(({ at }) => ticksIn(at) === tick);
  return (
    <Card title="Against the rule book">
      <Breaches
        breaches={[...here, ...breaches.filter((each) => !here.includes(each))]}
        startS={startS}
        onChoose={({ at }) => seekTo(ticksIn(at))}
      />
    </Card>
  );
}

export function DutiesCalledFor(): ReactElement | null {
  const marks = useShift(({ progress }) => (progress.lesson ? null : progress.marks));
  const all = marks && dutiesInAll(marks);
  if (!marks || !all || all.met + all.missed + (marks.untested?.length ?? 0) === 0) return null;
  return (
    <Card title="Duties">
      <details>
        <summary>{metText(all)}</summary>
        <Duties marks={marks} />
      </details>
    </Card>
  );
}

/** What has just happened, and everything out of the ordinary. Each line goes to its moment. */
export function EventList({ story }: { story: Message[] }): ReactElement {
  const told = useDebrief(({ tick }) => story.findLastIndex(({ at }) => ticksIn(at) <= tick) + 1);
  const numbered = story.map((message, number) => ({ message, number }));
  const unusual = numbered.filter(({ message }) => message.tone === "alarm" || message.tone === "warning");
  const lines = (some: typeof numbered): ReactElement[] =>
    some.map(({ message, number }) => <EventLine key={number} message={message} />);
  return (
    <>
      <Card title="This moment">
        {told === 0 ? (
          <p className="quiet">Nothing has happened yet.</p>
        ) : (
          lines(numbered.slice(Math.max(0, told - RECENT), told).reverse())
        )}
      </Card>
      <Card title="Faults and incidents">
        {unusual.length === 0 ? <p className="quiet">There were none.</p> : lines(unusual)}
      </Card>
    </>
  );
}
