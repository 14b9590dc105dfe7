import "../../styles/play.css";
import "../../styles/cards.css";
import "../../styles/debrief.css";
import "../../styles/reenactment.css";
import { type ReactElement, useEffect, useMemo } from "react";
import type { ReenactmentView } from "../../../presenting/views/box-view.ts";
import { useDebrief } from "../../engine/debrief.ts";
import { closeShift, loadReenactment } from "../../engine/load-shift.ts";
import { shiftStore } from "../../engine/shift-store.ts";
import { useTrial } from "../../engine/trials.ts";
import Play from "../play/play.tsx";
import { type Chapter, Chapters, chapterNamed } from "./chapters.tsx";
import { FindingsChapter } from "./findings.tsx";
import { SceneChapter } from "./scene.tsx";
import { WatchChapter } from "./watch.tsx";
import { WhatIfChapter } from "./what-if.tsx";

interface ReenactmentProps {
  id: string;
  name: string;
  chapter: string | null;
}

export default function ReenactmentScreen({ id, name, chapter: asked }: ReenactmentProps): ReactElement {
  const chapter = chapterNamed(asked);
  const place = useMemo(
    () => ({ slot: `${id}?chapter=your-turn`, id, seed: 1, assessed: false, chapter: "your-turn" }),
    [id],
  );
  useEffect(() => {
    document.title = `${name} · Line Clear`;
  }, [name]);
  return (
    <div className="reenactment">
      <Chapters id={id} name={name} chapter={chapter} />
      {chapter === "your-turn" ? <Play place={place} /> : <AsRecorded id={id} chapter={chapter} />}
    </div>
  );
}

const WAITING = <p className="notice quiet">Running the day…</p>;

/** Every chapter but the trainee's own looks at one run, as recorded. */
function AsRecorded({ id, chapter }: { id: string; chapter: Chapter }): ReactElement {
  const story = shiftStore(({ shift }) => shift?.scenario.reenactment);
  const reviewed = useDebrief(({ review }) => review !== null);
  useEffect(() => {
    loadReenactment(id);
    return closeShift;
  }, [id]);
  return story && reviewed ? <ChapterBody id={id} chapter={chapter} story={story} /> : WAITING;
}

function ChapterBody({
  id,
  chapter,
  story,
}: {
  id: string;
  chapter: Chapter;
  story: ReenactmentView;
}): ReactElement {
  const [trial] = useTrial({});
  if (chapter === "scene") return <SceneChapter id={id} story={story} />;
  if (!trial) return WAITING;
  if (chapter === "watch") return <WatchChapter id={id} story={story} trial={trial} />;
  return chapter === "what-if" ? (
    <WhatIfChapter id={id} story={story} trial={trial} />
  ) : (
    <FindingsChapter story={story} trial={trial} />
  );
}
