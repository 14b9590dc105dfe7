import { type ReactElement, useState } from "react";
import type { Command } from "../../../commands/command.ts";
import { at } from "../../../common/lists.ts";
import { AREA } from "../../../layout/faults/catalogue.ts";
import type { TaskView, TraineeStatus } from "../../../presenting/views/desk-view.ts";
import type { ServiceStatus } from "../../../presenting/views/shift-view.ts";
import { FaultForm } from "./fault-form.tsx";
import { faultTargetsAt, triggerEventsAt } from "./fault-targets.ts";
import { chosenFrom, MinutesField, Select, secondsOf } from "./select.tsx";

export interface PageProps {
  view: TaskView;
  watch: TraineeStatus;
  order(command: Command): void;
}

export function trainsToName(
  { view, watch }: Omit<PageProps, "order">,
  ...stages: ServiceStatus["stage"][]
): { value: string; name: string }[] {
  return view.scenario.services
    .filter((_, index) => stages.includes(at(watch.view.services, index).stage))
    .map(({ key, name }) => ({ value: key, name: `${key} ${name}` }));
}

function endingOf(on: string, inForce: boolean): string {
  return !inForce ? "Call off" : on === AREA.id ? "Clear" : "Mend";
}

export function FaultsPage(props: PageProps & { where: string; onWhere(value: string): void }): ReactElement {
  const { view, watch, order, where, onWhere } = props;
  const trains = trainsToName(props, "due", "described", "running").map(({ value }) => value);
  return (
    <>
      <FaultForm
        {...{ where, onWhere }}
        targets={faultTargetsAt(view, trains)}
        events={triggerEventsAt(view, trains)}
        onFault={({ kinds, on, when, fromS, forS, intermittent }) =>
          order({
            verb: "fault",
            fault: at(kinds, 0),
            on: at(on, 0),
            intermittent,
            forS,
            afterS: fromS,
            when,
          })
        }
      />
      {[...new Map(watch.faults.map((fault) => [fault.text, fault])).values()].map(
        ({ kind, on, text, inForce }) => (
          <div key={text} className="listed">
            <span className={inForce ? "sentence" : "sentence quiet"}>{text}</span>
            <button
              type="button"
              aria-label={`${endingOf(on, inForce)}: ${text}`}
              onClick={() => order({ verb: "mend", fault: kind, on })}
            >
              {endingOf(on, inForce)}
            </button>
          </div>
        ),
      )}
    </>
  );
}

const WEATHER = [
  { fault: "fog", name: "Fog" },
  { fault: "low-adhesion", name: "Slippery rails" },
] as const;

export function TrainsPage(props: PageProps): ReactElement {
  const { watch, order } = props;
  const [late, setLate] = useState("");
  const [extra, setExtra] = useState("");
  const [coming, specials] = [trainsToName(props, "due", "described"), trainsToName(props, "spare")];
  const [train, special] = [chosenFrom(coming, late)?.value, chosenFrom(specials, extra)?.value];
  return (
    <>
      {train && (
        <form
          className="fields"
          action={(form) => order({ verb: "delay", train, byS: secondsOf(form, "by") })}
        >
          <Select label="Train still to come" choices={coming} value={train} onChange={setLate} />
          <MinutesField label="Minutes" name="by" least={0.1} initial={5} />
          <button type="submit">Delay it</button>
        </form>
      )}
      {special && (
        <div className="fields">
          <Select
            label="Extra train, due in two minutes"
            choices={specials}
            value={special}
            onChange={setExtra}
          />
          <button type="button" onClick={() => order({ verb: "add-train", train: special })}>
            Add it
          </button>
        </div>
      )}
      <div className="actions">
        Weather
        {WEATHER.map(({ fault, name }) => {
          const set = watch.faults.some(({ kind, inForce }) => kind === fault && inForce);
          const manner = { intermittent: false, forS: null, afterS: 0, when: null };
          return (
            <button
              key={fault}
              type="button"
              aria-pressed={set}
              onClick={() => order({ verb: set ? "mend" : "fault", fault, on: "area", ...manner })}
            >
              {name}
            </button>
          );
        })}
      </div>
    </>
  );
}

export function MessageForm({
  label,
  button,
  onSay,
}: {
  label: string;
  button: string;
  onSay(text: string): void;
}): ReactElement {
  return (
    <form className="fields" action={(form) => onSay(String(form.get("text")))}>
      <label className="grows">
        {label}
        <input
          name="text"
          required
          pattern=".*\S.*"
          title="Write something"
          maxLength={300}
          autoComplete="off"
        />
      </label>
      <button type="submit">{button}</button>
    </form>
  );
}

export function MessagesPage({ order }: PageProps): ReactElement {
  return (
    <>
      <MessageForm
        label="A message, shown at once"
        button="Send"
        onSay={(text) => order({ verb: "tell", text })}
      />
      <MessageForm
        label="A note on this moment, for the debrief"
        button="Bookmark"
        onSay={(text) => order({ verb: "bookmark", text })}
      />
    </>
  );
}
