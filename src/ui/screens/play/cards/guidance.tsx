import { type ReactElement, Suspense } from "react";
import { type Command, commandText } from "../../../../commands/command.ts";
import { Card } from "../../../components/card.tsx";
import { useShortcuts } from "../../../components/shortcuts.ts";
import { dismissAnswer, sendCommand } from "../../../engine/input.ts";
import { setPace } from "../../../engine/pace.ts";
import { type OpenShift, useShift } from "../../../engine/shift-store.ts";
import { sendToWorker } from "../../../engine/shift-worker.ts";
import { useSettings } from "../../../storage/settings.ts";
import { LazyCallCard } from "../on-demand.ts";
import { Coaching } from "./coaching.tsx";

function titleOf(command: Command | null): string {
  if (!command) return "Not that";
  if ("lever" in command) return `Lever ${command.lever} will not move`;
  if (command.verb === "block") return "The instrument will not turn";
  if (command.verb === "route") return `${command.entrance} to ${command.exit} will not set`;
  return command.verb === "switch" ? `Points ${command.points} will not move` : "Refused";
}

function Telephone(): ReactElement | null {
  const { call, ringing } = useShift(({ view }) => view.telephone);
  if (call)
    return (
      <Suspense>
        <LazyCallCard call={call} />
      </Suspense>
    );
  return ringing.length === 0 ? null : (
    <Card title="Telephone ringing" className="phone-call">
      <div className="actions">
        <button type="button" className="primary" onClick={() => sendCommand({ verb: "answer" })}>
          Answer {ringing[0]}
        </button>
      </div>
    </Card>
  );
}

/** A refusal, and the telephone. They take the trains' room, so that nothing else moves. */
export function Alerts(): ReactElement {
  const answer = useShift((shift) => shift.answer);
  return (
    <>
      <div role="alert">
        {answer?.refusal && (
          <Card
            title={titleOf(answer.command)}
            className="refusal"
            tools={
              <button type="button" aria-label="Dismiss" onClick={dismissAnswer}>
                ✕
              </button>
            }
          >
            <p key={answer.turn}>
              <span className="sentence">{answer.refusal.why}</span> <strong>{answer.refusal.remedy}</strong>
            </p>
          </Card>
        )}
      </div>
      <Telephone />
      <Coaching />
    </>
  );
}

function idleText({ box, view, pace }: OpenShift): string {
  const ringing = box.neighbours.find((_, index) => view.blocks[index]?.ringing);
  const winding = view.blocks.find(({ windingS }) => windingS)?.windingS;
  if (winding) return `The release is winding down: ${winding} seconds to go.`;
  if (pace.held) return "The instructor has stopped the clock.";
  const listening = ringing ? `Listen for the bell from ${ringing.name}.` : "";
  const bell = view.awaitedBox ? `Wait for ${view.awaitedBox} to repeat your bell.` : listening;
  if (pace.paused) return `The clock is stopped. Resume to go on. ${bell}`;
  return bell || "Nothing needs you just now. Watch the trains, or skip ahead.";
}

export function AssessedNotice(): ReactElement {
  const summary = useShift(({ scenario }) => scenario.summary);
  return (
    <Card title="Assessed drill" className="next">
      <p>{summary}</p>
      <p className="quiet">
        It ends when every train is through and nothing is left undone. To stop sooner, choose Save or end.
      </p>
    </Card>
  );
}

export function NextMoveCard(): ReactElement {
  const hint = useShift(({ view }) => view.hint);
  const auto = useShift(({ pace }) => pace.auto);
  const hints = useSettings((settings) => settings.hints);
  const idle = useShift(idleText);
  const showMe = (): void => sendToWorker({ kind: "show-me" });
  useShortcuts({ s: showMe });
  return (
    <Card
      title="Next"
      className="next"
      tools={
        <button type="button" onClick={() => useSettings.setState({ hints: !hints })}>
          {hints ? "Hide hints" : "Show hints"}
        </button>
      }
    >
      {hints && (
        <p className="hint">
          {hint ? (
            <>
              {hint.why} <strong>{hint.action}</strong>
              <span className="unseen"> Or type {commandText(hint.command)}</span>
            </>
          ) : (
            idle
          )}
        </p>
      )}
      <div className="actions">
        <button type="button" disabled={!hint || auto} onClick={showMe}>
          Show me
        </button>
        <button type="button" aria-pressed={auto} onClick={() => setPace({ auto: !auto, paused: false })}>
          Automatic signaller
        </button>
      </div>
    </Card>
  );
}
