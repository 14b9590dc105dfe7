import "../../styles/debrief.css";
import { type ReactElement, useEffect } from "react";
import type { BoxView } from "../../../presenting/views/box-view.ts";
import type { Review } from "../../../presenting/views/debrief-view.ts";
import { Card } from "../../components/card.tsx";
import { askWhy, useDebrief } from "../../engine/debrief.ts";
import { NO_INPUT, useInput } from "../../engine/input.ts";
import { useShift } from "../../engine/shift-store.ts";
import { BoxStage } from "../../stage/box-stage.tsx";
import type { Hotspot, Scene } from "../../stage/scene.ts";
import { selectionHotspots } from "../../stage/selection.ts";
import { BreachesSoFar, CallTranscript, DutiesCalledFor, EventList, FormsSoFar, WhyCard } from "./cards.tsx";
import { Ground } from "./ground.tsx";
import { PlaybackBar, Scrubber } from "./playback-controls.tsx";
import { Timeline } from "./timeline.tsx";
import { TrainGraphChart } from "./train-graph.tsx";

const ASKABLE = ["signal", "lever", "points", "track", "crossing", "instrument", "bell"];

/** In a debrief nothing can be worked, and anything can be asked about. */
function questionsOf(scene: Scene, box: BoxView): Hotspot[] {
  return selectionHotspots(scene, box, "Ask about", (part) =>
    ASKABLE.includes(part.kind) ? () => askWhy(part) : undefined,
  );
}

function Charts({ review }: { review: Review }): ReactElement {
  const graph = useDebrief((debrief) => debrief.graph);
  return (
    <Card
      title={graph ? "Trains against the timetable" : "Timeline"}
      className="charts"
      tools={
        <button type="button" onClick={() => useDebrief.setState({ graph: !graph })}>
          {graph ? "Show the timeline" : "Show the train graph"}
        </button>
      }
    >
      <Scrubber review={review} />
      {graph ? <TrainGraphChart review={review} /> : <Timeline />}
    </Card>
  );
}

export default function DebriefScreen(): ReactElement {
  const box = useShift((shift) => shift.box);
  const review = useDebrief((debrief) => debrief.review);
  useEffect(() => useInput.setState(NO_INPUT), []);
  if (!review) return <p className="notice quiet">Opening the debrief…</p>;
  return (
    <div className={`play debrief ${box.kind}`}>
      <PlaybackBar />
      <main>
        <BoxStage box={box} title="What the box showed" controlsOf={questionsOf}>
          <p className="status">
            What the box showed. Choose any signal, lever, points or track circuit to ask why.
          </p>
        </BoxStage>
        <Ground plan={review.plan} />
        <div className="explaining scrolls">
          {review.missing && (
            <Card title="What is missing">
              <p>{review.missing}</p>
            </Card>
          )}
          <div className="spoken" aria-live="polite" aria-atomic>
            <WhyCard />
          </div>
          <CallTranscript />
          <BreachesSoFar />
          <DutiesCalledFor />
          <FormsSoFar />
          <EventList story={review.story} />
        </div>
        <Charts review={review} />
      </main>
    </div>
  );
}
