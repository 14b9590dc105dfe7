import { type ReactElement, useEffect, useRef, useState } from "react";
import { at } from "../../../../layout/lists.ts";
import type { Command } from "../../../../layout/script/command.ts";
import { messagesTo, type PartyKind, type PhoneMessage } from "../../../../layout/script/messages.ts";
import {
  CONTROL,
  driverOf,
  GANGER,
  type Party,
  signallerAt,
  TECHNICIAN,
} from "../../../../layout/script/vocabulary.ts";
import { command } from "../../../engine/hands.ts";
import { type OpenShift, useShift } from "../../../engine/shift-store.ts";
import { offerFocus } from "../../../speech/focus.ts";
import { Card } from "../../parts/card.tsx";

function Say({ says, children }: { says: Command; children: string }): ReactElement {
  return (
    <button type="button" onClick={() => command(says)}>
      {children}
    </button>
  );
}

const LABELS: Record<PhoneMessage, string> = {
  wait: "Wait there",
  pass: "Pass at danger signal",
  proceed: "Go on at caution",
  caution: "Go at caution over",
  examine: "Examine the line over",
  ask: "How does the block stand?",
  "hold-trains": "Send no trains",
  "caution-trains": "Caution drivers for",
  "send-trains": "Send trains as usual",
  "by-telephone": "Work the block by telephone",
  signal: "Block message",
  accept: "I accept your train",
  release: "I need a release",
  running: "How are trains running?",
  incident: "Send help for",
  emergency: "Emergency services",
  weather: "Warn drivers of the weather",
  attendant: "Send an attendant to",
  "current-off": "Current off on",
  "current-on": "Current on again on",
  attend: "Attend to",
  "clip-normal": "Clip normal points",
  "clip-reverse": "Clip reverse points",
  unclip: "Unclip points",
  reseal: "Renew a seal",
  "set-back": "Set back behind",
  question: "What happened?",
  where: "Where, exactly?",
  "is-complete": "Is your train complete?",
  "arrived-complete": "Has this train arrived complete?",
  explain: "The line is blocked at",
  "other-lines": "Are other lines blocked at",
  grant: "You have the line over",
};

function Choose({
  label,
  options,
  value,
  onChange,
}: {
  label: string;
  options: string[][];
  value: string;
  onChange(value: string): void;
}): ReactElement {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {options.map(([id, name = id]) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** Puts together any message to one party. */
function Compose({ id, kind }: { id: string; kind: PartyKind }): ReactElement {
  const subjects = useShift(({ scenario }) => scenario.subjects);
  const bells = useShift(({ box }) => box.bells);
  const messages = messagesTo(kind).filter(([, subject]) => !subject || subjects[subject].length > 0);
  const [chosen, choose] = useState("");
  const [picked, pick] = useState("");
  const [message, subject] = messages.find(([each]) => each === chosen) ?? at(messages, 0);
  const ids = subject ? subjects[subject] : [];
  const about = ids.includes(picked) ? picked : (ids[0] ?? null);
  const nameOf = (each: string): string =>
    subject === "bell" ? `${each} ${bells.find(({ code }) => code === each)?.name}` : each;
  return (
    <>
      <Choose
        label="Message"
        options={messages.map(([each]) => [each, LABELS[each]])}
        value={message}
        onChange={choose}
      />
      {about && (
        <Choose
          label="About"
          options={ids.map((each) => [each, nameOf(each)])}
          value={about}
          onChange={pick}
        />
      )}
      <Say says={{ verb: "phone", party: id, message, about }}>Say it</Say>
    </>
  );
}

/** The usual answers to a driver who has rung. */
function Instructions({ id }: { id: string }): ReactElement {
  const driver = useShift(
    ({ scenario, view }) =>
      view.services[scenario.services.findIndex((service) => service.key === id)]?.driver,
  );
  const saying = (message: PhoneMessage, about: string | null = null): Command => ({
    verb: "phone",
    party: id,
    message,
    about,
  });
  return (
    <>
      <Say says={saying("wait")}>{LABELS.wait}</Say>
      {driver?.atSignal && (
        <Say says={saying("pass", driver.atSignal)}>{`Pass ${driver.atSignal} at danger`}</Say>
      )}
      {driver?.awaitsAuthority && <Say says={saying("proceed")}>{LABELS.proceed}</Say>}
    </>
  );
}

function waitingDrivers({ scenario, view }: OpenShift): string {
  return scenario.services.flatMap(({ key }, index) => (view.services[index]?.driver ? [key] : [])).join(" ");
}

export function Dial(): ReactElement {
  const neighbours = useShift(({ box }) => box.neighbours);
  const drivers = useShift(waitingDrivers).split(" ").filter(Boolean);
  const parties: Party[] = [
    ...drivers.map((id) => driverOf({ id })),
    ...neighbours.map(signallerAt),
    CONTROL,
    TECHNICIAN,
    GANGER,
  ];
  const [chosen, choose] = useState("");
  const party = parties.find(({ id }) => id === chosen) ?? at(parties, 0);
  return (
    <div className="dial actions scrolls">
      <Choose
        label="Who to call"
        options={parties.map(({ id, name }) => [id, name])}
        value={party.id}
        onChange={choose}
      />
      <Compose {...party} />
    </div>
  );
}

/** The call in progress, or the one that is ringing. */
export function Call(): ReactElement | null {
  const { call, ringing } = useShift(({ view }) => view.telephone);
  const replies = useRef<HTMLDivElement>(null);
  const turn = call?.awaiting && call.lines.length;
  useEffect(() => {
    if (turn) offerFocus(replies.current?.querySelector("button"));
  }, [turn]);
  if (!call) {
    return ringing.length === 0 ? null : (
      <Card title="Telephone ringing" className="phone-call">
        <div className="actions">
          <button type="button" className="primary" onClick={() => command({ verb: "answer" })}>
            Answer {ringing[0]}
          </button>
        </div>
      </Card>
    );
  }
  const { party, awaiting, lines } = call;
  return (
    <Card title={party.name} className="phone-call" tools={<Say says={{ verb: "hang-up" }}>Hang up</Say>}>
      <div role="log" aria-live="off">
        {lines
          .map((line, number) => ({ ...line, number }))
          .slice(-2)
          .map(({ number, ours, text }) => (
            <p key={number} className={ours ? "quiet" : ""}>
              {ours ? `You: ${text}` : `“${text}”`}
            </p>
          ))}
      </div>
      <div className="actions" ref={replies}>
        {awaiting === "repeat-back" && <Say says={{ verb: "repeat-back" }}>Repeat it back</Say>}
        {awaiting === "instruction" && <Instructions id={party.id} />}
        {awaiting === "check" && (
          <>
            <Say says={{ verb: "confirm" }}>That is correct</Say>
            <Say says={{ verb: "correct" }}>That is wrong</Say>
          </>
        )}
      </div>
    </Card>
  );
}
