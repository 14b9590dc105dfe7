import "../styles/telephone.css";
import type { ReactElement } from "react";
import { nameIn, type Thing } from "../../commands/directory.ts";
import { FACTS_OF } from "../../commands/facts.ts";
import { useShift } from "../engine/shift-store.ts";
import { FACT_LABELS, factName } from "./fact-words.ts";
import { FORM_TITLES, type Form } from "./forms.ts";

function rowsOf(
  { form, id, fields }: Form,
  directory: Thing[],
): [label: string, value: string | undefined][] {
  const facts = (FACTS_OF[form === "spad" ? "incident" : "grant"] ?? []).map(
    (name): [string, string | undefined] => [
      FACT_LABELS[name],
      factName(directory, name, fields[name] ?? ""),
    ],
  );
  return form === "spad"
    ? [
        ["Train", id],
        ...facts,
        ["Reported to Control", fields.reported],
        ["Authority to move", fields.authorised],
      ]
    : [
        ["Line", nameIn(directory, "site", id)],
        ["Asked for", fields.asked],
        ...facts,
        ["Granted", fields.granted],
        ["Given up", fields["given-up"]],
      ];
}

/** The latest first. They hold what the signaller said, right or wrong. */
export function FilledForms({ forms }: { forms: Form[] }): ReactElement[] {
  const directory = useShift(({ scenario }) => scenario.directory);
  return forms.toReversed().map((form) => (
    <table key={form.number} className="filled-form">
      <caption>
        {FORM_TITLES[form.form]}, no. {form.number}
      </caption>
      <tbody>
        {rowsOf(form, directory).map(([label, value]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td className="sentence">{value || "—"}</td>
          </tr>
        ))}
      </tbody>
    </table>
  ));
}
