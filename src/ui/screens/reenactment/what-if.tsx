import { type ReactElement, useState } from "react";
import { listed } from "../../../common/lists.ts";
import type { Parameter } from "../../../layout/scenario/variants.ts";
import type { ReenactmentView } from "../../../presenting/views/box-view.ts";
import type { Trial } from "../../../presenting/views/reenactment-view.ts";
import { useTrial } from "../../engine/trials.ts";
import { NextChapterLink } from "./chapters.tsx";
import { type ComparedRun, Comparison } from "./comparison.tsx";

function Slider({
  parameter,
  value,
  onChange,
}: {
  parameter: Parameter;
  value: number;
  onChange(value: number): void;
}): ReactElement {
  const { label, unit, min, max, step, source } = parameter;
  const nudge = (way: 1 | -1): void =>
    onChange(Number(Math.max(min, Math.min(max, value + way * step)).toFixed(6)));
  return (
    <div className="slider">
      <p>
        {label}: <strong>{`${value} ${unit}`}</strong>
      </p>
      <button type="button" aria-label={`Less: ${label}`} onClick={() => nudge(-1)}>
        −
      </button>
      <input
        type="range"
        aria-label={label}
        {...{ min, max, step, value }}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <button type="button" aria-label={`More: ${label}`} onClick={() => nudge(1)}>
        +
      </button>
      <cite>
        As it happened, {`${parameter.value} ${unit}`.trim()} ({source})
      </cite>
    </div>
  );
}

export function WhatIfChapter({
  id,
  story,
  trial,
}: {
  id: string;
  story: ReenactmentView;
  trial: Trial;
}): ReactElement {
  const [on, setOn] = useState<string[]>([]);
  const [set, setSet] = useState<Record<string, number>>({});
  const [kept, keep] = useState<ComparedRun[]>([]);
  const [tried, current] = useTrial({ with: on, set });
  const changes = [
    ...story.whatIfs.filter((whatIf) => on.includes(whatIf.id)).map(({ name }) => name),
    ...story.parameters.flatMap(({ id: name, label, unit, value }) =>
      (set[name] ?? value) === value ? [] : `${label}: ${set[name]} ${unit}`.trim(),
    ),
  ];
  const yours = {
    title: "Your version",
    detail: listed(changes) || "Nothing changed yet",
    trial: tried ?? trial,
    stale: !current,
  };
  const reset = (): void => {
    setOn([]);
    setSet({});
  };
  return (
    <main className="what-if">
      <div className="reading scrolls">
        <h2>Safeguards</h2>
        {story.whatIfs
          .filter((whatIf) => !whatIf.trial)
          .map(({ id: each, name, text, source }) => (
            <div key={each}>
              <label className="safeguard">
                <input
                  type="checkbox"
                  checked={on.includes(each)}
                  onChange={({ target }) =>
                    setOn(target.checked ? [...on, each] : on.filter((other) => other !== each))
                  }
                />
                {name}
              </label>
              <p>
                {text} <cite>{source}</cite>
              </p>
            </div>
          ))}
        <h2>The deciding quantities</h2>
        {story.parameters.map((parameter) => (
          <Slider
            key={parameter.id}
            parameter={parameter}
            value={set[parameter.id] ?? parameter.value}
            onChange={(value) => setSet({ ...set, [parameter.id]: value })}
          />
        ))}
      </div>
      <Comparison
        runs={[
          {
            title: "As it happened",
            detail: "As simulated. The last chapter sets its figures against the report's",
            trial,
            stale: false,
          },
          yours,
          ...kept,
        ]}
      >
        <button
          type="button"
          disabled={!current || changes.length === 0 || kept.some(({ detail }) => detail === yours.detail)}
          onClick={() => keep([...kept, { ...yours, title: `Kept ${kept.length + 1}` }])}
        >
          Keep this version
        </button>
        <button type="button" disabled={changes.length === 0} onClick={reset}>
          Undo my changes
        </button>
      </Comparison>
      <NextChapterLink id={id} chapter="findings" />
    </main>
  );
}
