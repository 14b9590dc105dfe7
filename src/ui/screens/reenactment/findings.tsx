import { type ReactElement, useState } from "react";
import type { WhatIf } from "../../../layout/scenario/variants.ts";
import type { ReenactmentView } from "../../../presenting/views/box-view.ts";
import type { Fact, Trial } from "../../../presenting/views/reenactment-view.ts";
import { useShift } from "../../engine/shift-store.ts";
import { useTrial } from "../../engine/trials.ts";

function Question({ ask, options, answer, why }: ReenactmentView["questions"][number]): ReactElement {
  const [chosen, choose] = useState(0);
  return (
    <fieldset className="question">
      <legend>{ask}</legend>
      {options.map((option, index) => (
        <label key={option}>
          <input type="radio" name={ask} checked={chosen === index + 1} onChange={() => choose(index + 1)} />
          {option}
        </label>
      ))}
      <p role="status" className={chosen === 0 ? "" : `outcome ${chosen === answer ? "safe" : "near-miss"}`}>
        {chosen > 0 && (chosen === answer ? `Yes. ${why}` : "Not quite. Try another.")}
      </p>
    </fieldset>
  );
}

function Facts({ facts, label }: { facts: Fact[]; label: string }): ReactElement {
  return (
    <table className="facts" aria-label={label}>
      <thead>
        <tr>
          {["What", "The report", "This run", "Result"].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {facts.map(({ what, source, report, simulated, holds, note }) => (
          <tr key={what}>
            <th scope="row">{what}</th>
            <td>
              {report} <cite>{source}</cite>
            </td>
            <td>{simulated}</td>
            <td>
              <strong className={holds ? "" : "problem"}>{holds ? "Agrees." : "Differs."}</strong>{" "}
              <span className="quiet">{note}</span>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A test that the inquiry made, run again here. */
function Repeated({ id, name, text, source }: WhatIf): ReactElement {
  const [trial] = useTrial({ with: [id] });
  return (
    <section>
      <h2>{name}</h2>
      <p>
        {text} <cite>{source}</cite>
      </p>
      {trial && <Facts facts={trial.facts} label={name} />}
    </section>
  );
}

export function FindingsChapter({ story, trial }: { story: ReenactmentView; trial: Trial }): ReactElement {
  const boxAssumed = useShift(({ box }) => box.assumed);
  return (
    <main className="findings scrolls">
      <div className="reading">
        <section className="half">
          <h2>What the inquiry found</h2>
          {story.findings.map(({ text, source }) => (
            <p key={text}>
              {text} <cite>{source}</cite>
            </p>
          ))}
          <p className="quiet">All references are to the {story.report}. The wording here is our own.</p>
        </section>
        <section className="half">
          <h2>Check your understanding</h2>
          {story.questions.map((question) => (
            <Question key={question.ask} {...question} />
          ))}
        </section>
        <section>
          <h2>The report against the simulation</h2>
          <Facts facts={trial.facts} label="The report against the simulation" />
        </section>
        {story.whatIfs
          .filter((whatIf) => whatIf.trial)
          .map((whatIf) => (
            <Repeated key={whatIf.id} {...whatIf} />
          ))}
        <section>
          <h2>What is assumed</h2>
          <ul>
            {[...story.assumed, ...boxAssumed].map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
          <a className="button on-to" href="#/">
            Back to the home page
          </a>
        </section>
      </div>
    </main>
  );
}
