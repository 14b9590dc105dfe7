import { type ReactElement, useEffect } from "react";
import { type ShiftAddress, takeFile } from "../../address.ts";
import { useDebrief } from "../../engine/debrief.ts";
import { shiftStore } from "../../engine/shift-store.ts";
import { leaveShift, takeUpShift, useSitting } from "../../engine/sitting.ts";
import { ReplayedDifferently, Unopened } from "./not-as-saved.tsx";
import { ShiftScreen } from "./working.tsx";

export default function PlayScreen({ place }: { place: ShiftAddress }): ReactElement {
  const differs = shiftStore(({ shift }) => Boolean(shift?.difference));
  const debriefing = useDebrief(({ open }) => open);
  const problem = useSitting((sitting) => sitting.problem);
  useEffect(() => {
    void takeUpShift(place, takeFile());
    return leaveShift;
  }, [place]);
  if (problem) return <Unopened place={place} problem={problem} />;
  return differs && !debriefing ? <ReplayedDifferently place={place} /> : <ShiftScreen place={place} />;
}
