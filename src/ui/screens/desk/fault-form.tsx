import { type FormEvent, type ReactElement, useState } from "react";
import type { DraftFault } from "../../../layout/scenario/drill-draft.ts";
import type { FaultTarget, SelectOption } from "./fault-targets.ts";
import { chosenFrom, MinutesField, Select, secondsOf } from "./select.tsx";

interface FaultFormProps {
  targets: FaultTarget[];
  events: SelectOption[];
  where: string;
  onWhere(value: string): void;
  /** In a drill, the seed can choose the place and the time. */
  forDrill?: boolean;
  onFault(fault: DraftFault): void;
}

export function FaultForm({
  targets,
  events,
  where,
  onWhere,
  forDrill,
  onFault,
}: FaultFormProps): ReactElement {
  const [picked, pick] = useState("");
  const [starts, setStarts] = useState("now");
  const [awaited, setAwaited] = useState("");
  const target = chosenFrom(targets, where);
  const faults = (target?.faults ?? []).map(({ kind, name, rightSide }) => ({
    value: kind,
    name: name.replace(/ \(.*/, rightSide ? "" : " (can cause an accident)"),
  }));
  const [kind, when] = [chosenFrom(faults, picked)?.value, chosenFrom(events, awaited)?.value];
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const fromS = secondsOf(form, "after");
    if (!target || !kind) return;
    onFault({
      kinds: [kind],
      on: form.has("anywhere") ? [] : [target.id],
      when: (starts === "event" && when) || null,
      fromS,
      toS: fromS + secondsOf(form, "spread"),
      forS: secondsOf(form, "lasts") || null,
      intermittent: form.has("intermittent"),
    });
  };
  const startings = [
    { value: "now", name: forDrill ? "At the start" : "Now" },
    { value: "later", name: "Later" },
    { value: "event", name: "On an event" },
  ];
  return (
    <form className="fields" aria-label="Fault" onSubmit={submit}>
      <Select label="Where" choices={targets} value={target?.value} onChange={onWhere} />
      <Select label="What goes wrong" choices={faults} value={kind} onChange={pick} />
      <Select label="Starts" choices={startings} value={starts} onChange={setStarts} />
      {starts === "event" && <Select label="Event" choices={events} value={when} onChange={setAwaited} />}
      {starts !== "now" && (
        <MinutesField key={starts} label="After, minutes" name="after" initial={starts === "later" ? 2 : 0} />
      )}
      {forDrill && starts === "later" && (
        <MinutesField label="Or up to this much later" name="spread" initial={0} />
      )}
      <MinutesField label="Minutes it lasts, or blank" name="lasts" least={0.1} />
      <label className="tick">
        <input name="intermittent" type="checkbox" /> Comes and goes
      </label>
      {forDrill && (
        <label className="tick">
          <input name="anywhere" type="checkbox" /> Let the seed choose where
        </label>
      )}
      <button type="submit" className={forDrill ? "" : "primary"}>
        {forDrill ? "Add the fault" : "Put the fault on"}
      </button>
    </form>
  );
}
