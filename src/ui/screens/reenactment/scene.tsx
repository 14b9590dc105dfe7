import { type ReactElement, useEffect, useState } from "react";
import type { ReenactmentView } from "../../../presenting/views/box-view.ts";
import { seekTo } from "../../engine/debrief.ts";
import { NextChapterLink } from "./chapters.tsx";
import { ReadOnlyBox } from "./read-only-box.tsx";

export function SceneChapter({ id, story }: { id: string; story: ReenactmentView }): ReactElement {
  const [shown, setShown] = useState(0);
  useEffect(() => seekTo(0), []);
  const showWhere = (index: number): void => {
    setShown(index);
    // On a phone the box is below the text.
    document.querySelector(".workings")?.scrollIntoView({ block: "nearest" });
  };
  return (
    <main className="the-scene">
      <article className="reading scrolls">
        <p className="quiet">
          {story.date}. The grey notes give the paragraph (¶) or heading in the inquiry report.
        </p>
        {story.scene.map(({ heading, text, source, show }, index) => (
          <section key={heading}>
            <header>
              <h2>{heading}</h2>
              {show.length > 0 && (
                <button
                  type="button"
                  aria-pressed={index === shown}
                  aria-label={`Show where: ${heading}`}
                  onClick={() => showWhere(index)}
                >
                  Show where
                </button>
              )}
            </header>
            {text.map((paragraph) => (
              <p key={paragraph}>{paragraph}</p>
            ))}
            <cite>{source}</cite>
          </section>
        ))}
        <NextChapterLink id={id} chapter="watch" />
      </article>
      <ReadOnlyBox show={story.scene[shown]?.show}>
        The signal box. The yellow outlines mark what is being described.
      </ReadOnlyBox>
      <section className="card terms scrolls" aria-label="Railway words">
        <dl>
          {Object.entries(story.terms).map(([term, meaning]) => (
            <div key={term}>
              <dt>{term}</dt> <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </section>
    </main>
  );
}
