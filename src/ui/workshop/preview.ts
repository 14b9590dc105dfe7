import { useEffect, useRef, useState } from "react";
import type { DraftPreview } from "../../presenting/views/workshop-view.ts";
import { type Draft, renameDraft } from "./drafts.ts";
import { workshopWorker } from "./workshop-worker.ts";

const AFTER_TYPING_MS = 300;

/** The draft's current mistakes, with a snapshot of the last version that had none. */
export function useDraftPreview({ id, box, scenarios }: Draft): DraftPreview | null {
  const [preview, setPreview] = useState<DraftPreview | null>(null);
  const working = useRef<Promise<unknown> | null>(null);
  useEffect(() => {
    let wanted = true;
    const refresh = async (): Promise<void> => {
      if (!wanted) return;
      const made = await workshopWorker.previewOf({ box, scenarios }).catch(
        (error): DraftPreview => ({
          mistakes: [{ file: box.file, line: 1, problem: `this could not be read: ${error}` }],
          warnings: [],
          snapshot: null,
          lines: {},
        }),
      );
      if (!wanted) return;
      setPreview((last) =>
        last?.snapshot && (!made.snapshot || last.snapshot.setup.box.text === box.text)
          ? { ...last, mistakes: made.mistakes, warnings: made.warnings }
          : made,
      );
      const name = made.snapshot?.box.name;
      if (name) renameDraft(id, name);
    };
    // One at a time, so that typing in a large box does not build a queue.
    const timer = setTimeout(
      () => {
        working.current = (working.current ?? Promise.resolve()).then(refresh);
      },
      working.current ? AFTER_TYPING_MS : 0,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [id, box, scenarios]);
  return preview;
}
