import { type ReactElement, useCallback, useMemo } from "react";
import type { BoxView } from "../../../presenting/views/box-view.ts";
import type { Proof, Still } from "../../../presenting/views/workshop-view.ts";
import { useAsOpenShift } from "../../engine/still.ts";
import { controlsToAsk } from "../../stage/asking.ts";
import { BoxStage } from "../../stage/box-stage.tsx";
import type { Scene } from "../../stage/scene.ts";

interface DiagramProps {
  still: Still;
  lines: Proof["lines"];
  onLine(line: number): void;
}

export function Diagram({ still, lines, onLine }: DiagramProps): ReactElement {
  const shown = useMemo(() => ({ ...still, box: { ...still.box, window: null } }), [still]);
  useAsOpenShift(shown);
  const controlsOf = useCallback(
    (scene: Scene, box: BoxView) =>
      controlsToAsk(scene, box, "Go to", ({ kind, id }) => {
        const line = lines[`${kind} ${id.toLowerCase()}`];
        return line ? () => onLine(line) : undefined;
      }),
    [lines, onLine],
  );
  return (
    <BoxStage box={shown.box} title="Diagram" controlsOf={controlsOf}>
      <p className="status">Press anything on the diagram to go to where it is written.</p>
    </BoxStage>
  );
}
