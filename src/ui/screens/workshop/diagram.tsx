import { type ReactElement, useCallback, useMemo } from "react";
import type { BoxView } from "../../../presenting/views/box-view.ts";
import type { DraftPreview, ShiftSnapshot } from "../../../presenting/views/workshop-view.ts";
import { useSnapshotAsShift } from "../../engine/snapshot.ts";
import { BoxStage } from "../../stage/box-stage.tsx";
import type { Scene } from "../../stage/scene.ts";
import { selectionHotspots } from "../../stage/selection.ts";

interface DiagramProps {
  snapshot: ShiftSnapshot;
  lines: DraftPreview["lines"];
  onLine(line: number): void;
}

export function Diagram({ snapshot, lines, onLine }: DiagramProps): ReactElement {
  const shown = useMemo(() => ({ ...snapshot, box: { ...snapshot.box, window: null } }), [snapshot]);
  useSnapshotAsShift(shown);
  const controlsOf = useCallback(
    (scene: Scene, box: BoxView) =>
      selectionHotspots(scene, box, "Go to", ({ kind, id }) => {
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
