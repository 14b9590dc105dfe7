import "../../../styles/telephone.css";
import { type ReactElement, useEffect, useRef } from "react";
import type { Command } from "../../../../commands/command.ts";
import { messagesTo } from "../../../../commands/messages.ts";
import type { TelephoneView } from "../../../../presenting/views/shift-view.ts";
import { Card } from "../../../components/card.tsx";
import { ScrollArea } from "../../../components/scroll-area.tsx";
import { sendCommand } from "../../../engine/input.ts";
import { useShift } from "../../../engine/shift-store.ts";
import { offerFocus } from "../../../speech/focus.ts";
import { lastSaid, speakAloud } from "../../../speech/voices.ts";
import { useSettings } from "../../../storage/settings.ts";

function Say({ says, children }: { says: Command; children: string }): ReactElement {
  return (
    <button type="button" onClick={() => sendCommand(says)}>
      {children}
    </button>
  );
}

/** The call in progress: every word of it, and the replies that need no fields. */
export default function CallCard({ call }: { call: NonNullable<TelephoneView["call"]> }): ReactElement {
  const { party, awaiting, lines } = call;
  const wanted = useSettings(({ muted, voices }) => voices && !muted);
  const audible = useShift(({ pace }) => wanted && !pace.auto);
  const [turn, heard] = [lines.length, lastSaid(lines)];
  const replies = useRef<HTMLDivElement>(null);
  useEffect(
    () => (audible && turn ? speakAloud(party.id, heard) : undefined),
    [audible, turn, party.id, heard],
  );
  useEffect(() => {
    if (turn && awaiting === "check") offerFocus(replies.current?.querySelector("button"));
  }, [turn, awaiting]);
  const saying = (message: "wait" | "where"): Command => ({
    verb: "phone",
    party: party.id,
    message,
    about: null,
    facts: {},
  });
  const canQuestion =
    awaiting && awaiting !== "check" && messagesTo(party.kind).some(([message]) => message === "where");
  return (
    <Card title={party.name} className="phone-call" tools={<Say says={{ verb: "hang-up" }}>Hang up</Say>}>
      {/* Each line begins it afresh, scrolled to the end. */}
      <ScrollArea key={turn} className="captions" role="log" aria-live="off">
        <div>
          {lines
            .map((line, number) => ({ ...line, number }))
            .map(({ number, ours, text }) => (
              <p key={number} className={ours ? "quiet" : ""}>
                {ours ? `You: ${text}` : `“${text}”`}
              </p>
            ))}
        </div>
      </ScrollArea>
      <div className="actions" ref={replies}>
        {awaiting === "instruction" && <Say says={saying("wait")}>Wait there</Say>}
        {canQuestion && <Say says={saying("where")}>Say again, exactly</Say>}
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
