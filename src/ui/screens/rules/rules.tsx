import "../../styles/forms.css";
import "../../styles/rule-book.css";
import { type ReactElement, type ReactNode, useEffect } from "react";
import { isLocal } from "../../../layout/scenario/rule-settings.ts";
import { RULE_BOOKS } from "../../../rules/books.ts";
import { rulesInForce } from "../../../rules/in-force.ts";
import { useHash } from "../../address.ts";
import { Page } from "../../components/page.tsx";
import { useSettings } from "../../storage/settings.ts";
import { HowMarked } from "./how-marked.tsx";
import { LocalInstructions } from "./local-instructions.tsx";
import { SettingsFile } from "./settings-file.tsx";
import { ProcedureStep } from "./step.tsx";

const BOOK = "period";

interface Chapter {
  id: string;
  title: string;
  body: ReactNode;
}

function turnTo(chapter: string): void {
  document.getElementById(`chapter-${chapter}`)?.focus({ preventScroll: true });
  document.getElementById(`chapter-${chapter}`)?.scrollIntoView();
}

/** `#/rules`, and under it each chapter's id. */
export default function RuleBookScreen(): ReactElement {
  const [, , wanted = ""] = useHash().split("/");
  useEffect(() => turnTo(wanted), [wanted]);
  const settings = useSettings(({ rules }) => rules);
  const { name, preface, procedures } = RULE_BOOKS[BOOK];
  const inForce = rulesInForce(BOOK, settings).rules;
  const chapters: Chapter[] = [
    { id: "marks", title: "How marks are given", body: <HowMarked /> },
    ...procedures.map(({ id, title, when, rules }) => ({
      ...{ id, title },
      body: (
        <>
          <p className="when">{when}</p>
          <ol className="steps">
            {rules.map((rule) => (
              <ProcedureStep key={rule.id} printed={rule} inForce={inForce.get(rule.id)} />
            ))}
          </ol>
        </>
      ),
    })),
    {
      id: "local",
      title: "Local instructions",
      body: <LocalInstructions rules={[...inForce.values()].filter(({ id }) => isLocal(id))} />,
    },
  ];
  return (
    <Page title="The rule book">
      <div className="rule-book">
        <div className="prose">
          <p className="lead">{name}</p>
          {preface.map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
          <SettingsFile />
        </div>
        <nav aria-label="Contents">
          <h2>Contents</h2>
          <ol>
            {chapters.map(({ id, title }) => (
              <li key={id}>
                <a href={`#/rules/${id}`} onClick={() => turnTo(id)}>
                  {title}
                </a>
              </li>
            ))}
          </ol>
        </nav>
        {chapters.map(({ id, title, body }, index) => (
          <section key={id} className="chapter" aria-labelledby={`chapter-${id}`}>
            <h2 id={`chapter-${id}`} tabIndex={-1}>
              {index + 1}. {title}
            </h2>
            {body}
          </section>
        ))}
      </div>
    </Page>
  );
}
