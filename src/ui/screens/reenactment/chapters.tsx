import type { ReactElement } from "react";
import { addressOf } from "../../address.ts";

const CHAPTERS = {
  scene: "The scene",
  watch: "What happened",
  "your-turn": "Your turn",
  "what-if": "What if",
  findings: "Findings",
} as const;

export type Chapter = keyof typeof CHAPTERS;

const ORDER = Object.keys(CHAPTERS) as Chapter[];

export function chapterNamed(name: string | null): Chapter {
  return ORDER.find((chapter) => chapter === name) ?? "scene";
}

function linkTo(id: string, chapter: Chapter): string {
  return `${addressOf(id)}?chapter=${chapter}`;
}

export function Chapters({
  id,
  name,
  chapter,
}: {
  id: string;
  name: string;
  chapter: Chapter;
}): ReactElement {
  return (
    <header className="top-bar chapters">
      <a className="brand" href="#/">
        Line Clear
      </a>
      <h1>{name}</h1>
      <nav aria-label="Chapters">
        {ORDER.map((each, index) => (
          <a key={each} className="button" href={linkTo(id, each)} aria-current={each === chapter && "page"}>
            {index + 1}. {CHAPTERS[each]}
          </a>
        ))}
      </nav>
    </header>
  );
}

export function NextChapterLink({ id, chapter }: { id: string; chapter: Chapter }): ReactElement {
  return (
    <a className="button primary on-to" href={linkTo(id, chapter)}>
      Next chapter: {CHAPTERS[chapter]}
    </a>
  );
}
