import { type ReactElement, useEffect, useState } from "react";
import type { Source } from "../../../input/input-error.ts";
import type { TableView } from "../../../presenting/views/workshop-view.ts";
import { workshopWorker } from "../../workshop/workshop-worker.ts";

const EMPTY = {
  locking: "This box has no levers. Its routes are in the control table.",
  control: "This box has no routes yet. They follow from its lines and signals.",
};

export function PrintedTable({ kind, box }: { kind: "locking" | "control"; box: Source }): ReactElement {
  const [table, setTable] = useState<TableView | null>(null);
  useEffect(() => void workshopWorker.tableOf(kind, box).then(setTable), [kind, box]);
  if (!table?.rows.length) return <p className="pane quiet">{table ? EMPTY[kind] : "Drawing it up…"}</p>;
  const { title, headings, rows, key } = table;
  return (
    <section className="pane printed" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <button type="button" className="on-screen" onClick={() => window.print()}>
          Print
        </button>
      </header>
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([id, ...cells]) => (
            <tr key={id}>
              <th scope="row">{id}</th>
              {cells.map((cell, column) => (
                <td key={headings[column + 1]}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p>{key}</p>
    </section>
  );
}
