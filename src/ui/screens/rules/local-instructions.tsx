import catalogue from "virtual:catalogue";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { byId } from "../../../common/lists.ts";
import type { RuleChange } from "../../../layout/scenario/rule-settings.ts";
import type { Rule } from "../../../rules/procedure.ts";
import { useSettings } from "../../storage/settings.ts";
import { changeIn, setRule } from "./edit-rules.ts";
import { RuleWords, SeverityAndTime } from "./step.tsx";

// The form starts a worker, which a reader has no need of.
const LocalForm = lazy(() => import("./local-form.tsx"));

const BOXES = catalogue.filter((box) => "name" in box);

function InstructionDetails({ rule, instruction }: { rule: Rule; instruction: RuleChange }): ReactElement {
  const { box, when, do: due, never } = instruction;
  return (
    <p className="particulars">
      {due || never ? (
        <SeverityAndTime {...rule} />
      ) : (
        <span className="severity">Words only: not marked</span>
      )}
      <span>At {box ? (byId(BOXES, box)?.name ?? box) : "every box that has what it names"}</span>
      {due && (
        <span>
          After <code>{when}</code>, give <code>{due}</code>
        </span>
      )}
      {never && (
        <span>
          Never give <code>{never}</code>
        </span>
      )}
    </p>
  );
}

export function LocalInstructions({ rules }: { rules: Rule[] }): ReactElement {
  const settings = useSettings((stored) => stored.rules);
  const [open, setOpen] = useState<{ id: string | null } | null>(null);
  const [news, setNews] = useState("");
  const remove = ({ id, statement }: Rule): void => {
    if (!window.confirm(`Remove “${statement}”?`)) return;
    setRule(id, {});
    setNews("Removed.");
  };
  return (
    <>
      <p className="when">
        {rules.length > 0 ? "At this railway only. They count under procedure." : "This railway has none."}
      </p>
      <ol className="steps">
        {rules.map((rule) => (
          <li key={rule.id} className="step">
            <div>
              <RuleWords {...rule} />
              <InstructionDetails rule={rule} instruction={changeIn(settings[rule.id])} />
            </div>
            <div className="actions on-screen">
              <button type="button" aria-label={`Remove: ${rule.statement}`} onClick={() => remove(rule)}>
                Remove
              </button>
              <button type="button" aria-label={`Change: ${rule.statement}`} onClick={() => setOpen(rule)}>
                Change
              </button>
            </div>
          </li>
        ))}
      </ol>
      <div className="actions on-screen">
        <button type="button" onClick={() => setOpen({ id: null })}>
          Add a local instruction
        </button>
        <p role="status" className="quiet">
          {news}
        </p>
      </div>
      {open && (
        <Suspense>
          <LocalForm
            id={open.id}
            instruction={open.id ? changeIn(settings[open.id]) : {}}
            onClose={(said = "") => {
              setOpen(null);
              setNews(said);
            }}
          />
        </Suspense>
      )}
    </>
  );
}
