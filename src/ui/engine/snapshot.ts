import { useEffect, useLayoutEffect } from "react";
import type { ShiftSnapshot } from "../../presenting/views/workshop-view.ts";
import { TRACE_VERSION } from "../../records/trace/trace.ts";
import { setShift, shiftStore } from "./shift-store.ts";

/** The stage draws only the shift in the store, so this puts a snapshot there. Returns true once it is in place. */
export function useSnapshotAsShift({ setup, box, scenario, view }: ShiftSnapshot): boolean {
  useLayoutEffect(() => {
    setShift({
      ...{ setup, box, scenario, view, outcome: { kind: "safe", text: "" } },
      ...{
        difference: null,
        inClass: false,
        railway: null,
        otherTraces: {},
        events: [],
        messages: [],
        answer: null,
      },
      pace: { speed: 1, paused: true, auto: false, slowed: false, held: false },
      record: { tick: view.tick, hash: "", commands: [], events: [] },
      trace: { version: TRACE_VERSION, backdrop: "", pages: [], steps: [] },
      progress: { finished: false, marks: null, lesson: null },
    });
  }, [setup, box, scenario, view]);
  useEffect(() => () => shiftStore.setState({ shift: null }), []);
  return shiftStore(({ shift }) => shift?.box === box);
}
