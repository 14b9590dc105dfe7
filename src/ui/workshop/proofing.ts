import { useEffect, useRef, useState } from "react";
import type { Proof } from "../../presenting/views/workshop-view.ts";
import { type Draft, renameDraft } from "./drafts.ts";
import { tools } from "./tools.ts";

const AFTER_TYPING_MS = 300;

/** The draft's mistakes as it stands, with the last drawing that could be made of it. */
export function useProof({ id, box, scenarios }: Draft): Proof | null {
  const [proof, setProof] = useState<Proof | null>(null);
  const working = useRef<Promise<unknown> | null>(null);
  useEffect(() => {
    let wanted = true;
    const prove = async (): Promise<void> => {
      if (!wanted) return;
      const made = await tools.proofOf({ box, scenarios }).catch(
        (error): Proof => ({
          mistakes: [{ file: box.file, line: 1, problem: `this could not be read: ${error}` }],
          warnings: [],
          still: null,
          lines: {},
        }),
      );
      if (!wanted) return;
      setProof((last) =>
        last?.still && (!made.still || last.still.setup.box.text === box.text)
          ? { ...last, mistakes: made.mistakes, warnings: made.warnings }
          : made,
      );
      const name = made.still?.box.name;
      if (name) renameDraft(id, name);
    };
    // One at a time, so that typing in a large box does not build a queue.
    const timer = setTimeout(
      () => {
        working.current = (working.current ?? Promise.resolve()).then(prove);
      },
      working.current ? AFTER_TYPING_MS : 0,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [id, box, scenarios]);
  return proof;
}
