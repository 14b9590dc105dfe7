import { type ReactElement, useEffect } from "react";
import { type ShiftAddress, takeFile } from "../../address.ts";
import { useDebrief } from "../../engine/debrief.ts";
import { closeShift, loadShift, useLoadState } from "../../engine/load-shift.ts";
import { shiftStore } from "../../engine/shift-store.ts";
import { CannotOpen, ReplayedDifferently } from "./load-problems.tsx";
import { ShiftScreen } from "./shift-screen.tsx";

export default function PlayScreen({ place }: { place: ShiftAddress }): ReactElement {
  const differs = shiftStore(({ shift }) => Boolean(shift?.difference));
  const debriefing = useDebrief(({ open }) => open);
  const problem = useLoadState((loading) => loading.problem);
  useEffect(() => {
    void loadShift(place, takeFile());
    return closeShift;
  }, [place]);
  if (problem) return <CannotOpen place={place} problem={problem} />;
  return differs && !debriefing ? <ReplayedDifferently place={place} /> : <ShiftScreen place={place} />;
}
