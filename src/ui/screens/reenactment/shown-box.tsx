import { type ReactElement, useEffect } from "react";
import type { Part } from "../../../shift/view/shift-view.ts";
import { useDebrief } from "../../engine/debrief.ts";
import { useShift } from "../../engine/shift-store.ts";
import { BoxStage } from "../../stage/box-stage.tsx";

const noControls = (): [] => [];

/** The box to look at and not to work, with an outline round each thing that `show` names. */
export function ShownBox({ show, children }: { show: string[] | undefined; children: string }): ReactElement {
  const box = useShift((shift) => shift.box);
  useEffect(() => {
    const mentioned = (show ?? [])
      .map((thing) => thing.split(" "))
      .map(([kind, id]) => ({ kind, id }) as Part);
    useDebrief.setState({ mentioned });
  }, [show]);
  return (
    <BoxStage box={box} title="The signal box" controlsOf={noControls}>
      <p className="status">{children}</p>
    </BoxStage>
  );
}
