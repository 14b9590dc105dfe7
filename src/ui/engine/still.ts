import { useEffect, useLayoutEffect } from "react";
import type { Still } from "../../presenting/views/workshop-view.ts";
import { TRACE_VERSION } from "../../records/trace/trace.ts";
import { setShift, shiftStore } from "./shift-store.ts";

/** The stage draws whatever shift is in the store, so one that is only to be looked at is put there. Says when it is. */
export function useAsOpenShift({ setup, box, scenario, view }: Still): boolean {
  useLayoutEffect(() => {
    setShift({
      ...{ setup, box, scenario, view, outcome: { kind: "safe", text: "" } },
      ...{ difference: null, attended: false, messages: [], answer: null },
      pace: { speed: 1, paused: true, auto: false, eased: false, held: false },
      record: { tick: view.tick, hash: "", commands: [], events: [] },
      trace: { version: TRACE_VERSION, backdrop: "", pages: [], steps: [] },
      progress: { finished: false, marks: null, lesson: null },
    });
  }, [setup, box, scenario, view]);
  useEffect(() => () => shiftStore.setState({ shift: null }), []);
  return shiftStore(({ shift }) => shift?.box === box);
}
