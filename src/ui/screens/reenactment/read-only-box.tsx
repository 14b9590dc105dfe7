import { type ReactElement, useEffect } from "react";
import { useDebrief } from "../../engine/debrief.ts";
import { useShift } from "../../engine/shift-store.ts";
import { BoxStage } from "../../stage/box-stage.tsx";
import { partNamed } from "../../stage/command-parts.ts";

const noControls = (): [] => [];

/** The box to look at and not to work, with an outline round each thing that `show` names. */
export function ReadOnlyBox({
  show,
  children,
}: {
  show: string[] | undefined;
  children: string;
}): ReactElement {
  const box = useShift((shift) => shift.box);
  useEffect(() => {
    useDebrief.setState({ mentioned: (show ?? []).map(partNamed) });
  }, [show]);
  return (
    <BoxStage box={box} title="The signal box" controlsOf={noControls}>
      <p className="status">{children}</p>
    </BoxStage>
  );
}
