import { type ReactElement, useState } from "react";
import { createPortal } from "react-dom";
import { Dialog } from "../components/dialog.tsx";
import { GLOSSARY } from "./glossary.ts";

const NAMES = GLOSSARY.flatMap(([names]) => names).sort((a, b) => b.length - a.length);
const TERMS = new RegExp(`\\b(${NAMES.join("|")})\\b`, "i");

type Entry = (typeof GLOSSARY)[number];

function entryFor(word: string): Entry | undefined {
  // Without its capital, "down" is only a direction.
  return word === "down"
    ? undefined
    : GLOSSARY.find(([names]) => names.some((name) => name.toLowerCase() === word.toLowerCase()));
}

export function Glossary({ entries = GLOSSARY }: { entries?: Entry[] }): ReactElement {
  return (
    <table>
      <tbody>
        {entries.map(([[term], meaning]) => (
          <tr key={term}>
            <th scope="row">{term}</th>
            <td>{meaning}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Text in which the first use of each railway term opens the glossary. */
export function GlossaryText({ children }: { children: string }): ReactElement {
  const [opened, open] = useState<Entry | null>(null);
  const pieces = children
    .split(TERMS)
    .map((text, number) => ({ text, number, entry: number % 2 === 1 ? entryFor(text) : undefined }));
  return (
    <>
      {pieces.map(({ text, number, entry }) =>
        entry && pieces.find((piece) => piece.entry === entry)?.number === number ? (
          <button key={number} type="button" className="term" title={entry[1]} onClick={() => open(entry)}>
            {text}
          </button>
        ) : (
          text
        ),
      )}
      {opened &&
        createPortal(
          <Dialog title={opened[0][0]} onClose={() => open(null)}>
            <p>{opened[1]}</p>
            <details>
              <summary>The whole glossary</summary>
              <Glossary />
            </details>
          </Dialog>,
          document.body,
        )}
    </>
  );
}
