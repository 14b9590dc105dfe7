import { type ReactElement, useEffect, useState } from "react";
import { clockText } from "../../../common/clock.ts";
import { listed } from "../../../common/lists.ts";
import { FAULTS } from "../../../layout/faults/catalogue.ts";
import type { DraftFault, DraftTrain, DrillDraft } from "../../../layout/scenario/drill-draft.ts";
import { byKey, headcodeOf } from "../../../layout/scenario/headcodes.ts";
import { specialId } from "../../../layout/scenario/specials.ts";
import type { TaskView } from "../../../presenting/views/desk-view.ts";
import { instructorWorker } from "../../instructor-worker.ts";
import { FaultForm } from "./fault-form.tsx";
import { faultTargetsAt, type SelectOption, triggerEventsAt } from "./fault-targets.ts";
import { chosenFrom, Select } from "./select.tsx";

interface FormProps {
  draft: DrillDraft;
  onChange(change: Partial<DrillDraft>): void;
}

type SectionProps = FormProps & { view: TaskView; events: SelectOption[] };

const COPY_AFTER_S = 600;

/** Keeps what is being typed, and passes on only whole figures within range. */
function Figure({
  label,
  value,
  range: [min, max],
  onChange,
}: {
  label: string;
  value: number;
  range: [number, number];
  onChange(value: number): void;
}): ReactElement {
  return (
    <input
      type="number"
      aria-label={label}
      {...{ min, max }}
      required
      defaultValue={value}
      onChange={({ target }) => target.validity.valid && onChange(target.valueAsNumber)}
      onBlur={({ target }) => {
        target.valueAsNumber = value;
      }}
    />
  );
}

function Traffic({ draft: { trains }, onChange, view }: SectionProps): ReactElement {
  const alter = (train: DraftTrain, change: Partial<DraftTrain>): void =>
    onChange({ trains: trains.with(trains.indexOf(train), { ...train, ...change }) });
  const copy = (train: DraftTrain): void =>
    onChange({
      trains: trains.toSpliced(trains.indexOf(train) + 1, 0, {
        ...train,
        id: specialId(headcodeOf(train.like), [...view.scenario.services, ...trains]),
        runs: true,
        laterS: train.laterS + COPY_AFTER_S,
      }),
    });
  return (
    <section aria-label="Traffic">
      <div className="actions">
        <h2>Traffic at {view.box.name}</h2>
        {["All", "None"].map((which) => (
          <button
            key={which}
            type="button"
            onClick={() => onChange({ trains: trains.map((train) => ({ ...train, runs: which === "All" })) })}
          >
            {which}
          </button>
        ))}
      </div>
      <table className="traffic">
        <thead>
          <tr>
            <th>Runs</th>
            <th>Train</th>
            <th>Booked</th>
            <th colSpan={2}>Minutes later</th>
          </tr>
        </thead>
        <tbody>
          {trains.map((train) => {
            const { name, keyTime } = byKey(view.scenario.services, train.like) ?? {};
            return (
              <tr key={train.id}>
                <td>
                  <label className="tick">
                    <input
                      type="checkbox"
                      checked={train.runs}
                      onChange={() => alter(train, { runs: !train.runs })}
                    />{" "}
                    {train.id}
                  </label>
                </td>
                <td>{name}</td>
                <td className="quiet">{keyTime}</td>
                <td>
                  <Figure
                    label={`Minutes later: ${train.id}`}
                    value={Math.round(train.laterS / 60)}
                    range={[-240, 600]}
                    onChange={(minutes) => alter(train, { laterS: minutes * 60 })}
                  />
                </td>
                <td>
                  <button
                    type="button"
                    aria-label={`Add another like ${train.id}`}
                    onClick={() => copy(train)}
                  >
                    Another like it
                  </button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}

function Removable({ texts, onRemove }: { texts: string[]; onRemove(row: number): void }): ReactElement[] {
  return texts
    .map((text, row) => ({ text, row }))
    .map(({ text, row }) => (
      <div key={row} className="listed">
        <span className="sentence">{text}</span>
        <button type="button" aria-label={`Remove: ${text}`} onClick={() => onRemove(row)}>
          Remove
        </button>
      </div>
    ));
}

function eventName(pattern: string, events: SelectOption[]): string {
  return `“${events.find(({ value }) => value === pattern)?.name ?? pattern}”`;
}

function faultWords(
  { kinds, on, when, fromS, toS, forS, intermittent }: DraftFault,
  { view, events }: SectionProps,
): string {
  const [from, to] = [fromS, toS].map((seconds) => clockText(view.scenario.startS + seconds));
  const place = on.length === 0 ? "any one" : on[0] === "area" ? "the area" : listed(on, "or");
  const start = when
    ? `${fromS > 0 ? `${fromS} s after` : "on"} ${eventName(when, events)}`
    : toS > fromS
      ? `between ${from} and ${to}`
      : `at ${from}`;
  const what = listed(
    kinds.map((kind) => FAULTS[kind].name),
    "or",
  );
  return [`${place} ${what}`, start, forS && `for ${forS} s`, intermittent && "coming and going"]
    .filter(Boolean)
    .join(", ");
}

function Faults(props: SectionProps): ReactElement {
  const { draft, onChange, view, events } = props;
  const [where, setWhere] = useState("");
  const running = draft.trains.filter(({ runs }) => runs).map(({ id }) => id);
  return (
    <section aria-label="Faults">
      <h2>Faults</h2>
      <Removable
        texts={draft.faults.map((fault) => faultWords(fault, props))}
        onRemove={(row) => onChange({ faults: draft.faults.toSpliced(row, 1) })}
      />
      <FaultForm
        forDrill
        targets={faultTargetsAt(view, running)}
        events={events}
        where={where}
        onWhere={setWhere}
        onFault={(fault) => onChange({ faults: [...draft.faults, fault] })}
      />
    </section>
  );
}

function Passing({ draft: { mark, needs }, onChange, events }: SectionProps): ReactElement {
  const [picked, pick] = useState("");
  const event = chosenFrom(events, picked);
  const add = (): void =>
    event &&
    onChange({
      needs: [...needs, { when: [event.value], otherwise: `This did not happen: ${event.name}.` }],
    });
  return (
    <section aria-label="To pass">
      <h2>To pass</h2>
      <p>
        Every train through in time, no safety breach, and at least{" "}
        <Figure
          label="Pass mark"
          value={mark}
          range={[0, 100]}
          onChange={(figure) => onChange({ mark: figure })}
        />{" "}
        out of 100 for each of procedure, communication and punctuality.
      </p>
      <Removable
        texts={needs.map(
          ({ when }) => `Also ${when.map((pattern) => eventName(pattern, events)).join(", then ")}`,
        )}
        onRemove={(row) => onChange({ needs: needs.toSpliced(row, 1) })}
      />
      <div className="fields">
        <Select
          label="Something that must also happen"
          choices={events}
          value={event?.value}
          onChange={pick}
        />
        <button type="button" onClick={add}>
          Add the condition
        </button>
      </div>
    </section>
  );
}

export function DrillForm({ draft, onChange }: FormProps): ReactElement {
  const [view, setView] = useState<TaskView | null>(null);
  useEffect(() => void instructorWorker.describe({ ...draft.base, seed: 1 }).then(setView), [draft.base]);
  if (!view) return <p className="quiet">Opening the box…</p>;
  const events = triggerEventsAt(
    view,
    draft.trains.filter(({ runs }) => runs).map(({ id }) => id),
  );
  const section = { draft, onChange, view, events };
  return (
    <>
      <div className="fields">
        <label className="grows">
          Name
          <input
            value={draft.name}
            maxLength={80}
            onChange={({ target }) => onChange({ name: target.value })}
          />
        </label>
        <p>
          <Figure
            label="Minutes allowed"
            value={draft.minutes}
            range={[1, 720]}
            onChange={(minutes) => onChange({ minutes })}
          />{" "}
          minutes allowed, from {clockText(view.scenario.startS).slice(0, 5)}
        </p>
        <label className="whole-row">
          Briefing, which the trainee reads first
          <textarea
            rows={3}
            value={draft.briefing}
            onChange={({ target }) => onChange({ briefing: target.value })}
          />
        </label>
      </div>
      <Traffic {...section} />
      <Faults {...section} />
      <Passing {...section} />
    </>
  );
}
