import { useMemo, useSyncExternalStore } from "react";
import type { Source } from "../layout/input/input-error.ts";

/** Addresses: `#/play/<scenario id>`, with `?seed=N` or `?chapter=NAME` if wanted, and `#/kept/<name>` for a shift from a file or a debrief. */

export interface Place {
  /** Where the shift is kept in this browser. */
  slot: string;
  /** The scenario to start if nothing is kept there. */
  id: string | null;
  seed: number | null;
  /** Of a reenactment. */
  chapter: string | null;
}

const KEPT = "kept/";

export function addressOf(slot: string): string {
  return slot.startsWith(KEPT) ? `#/${slot}` : `#/play/${slot}`;
}

function placeOf(hash: string): Place | null {
  if (hash.startsWith(`#/${KEPT}`)) return { slot: hash.slice(2), id: null, seed: null, chapter: null };
  const [, written, query] = /^#\/play\/([^?]+?)\/?(?:\?(.*))?$/.exec(hash) ?? [];
  if (!written) return null;
  const id = written.replaceAll(/%2f/gi, "/").toLowerCase();
  const options = new URLSearchParams(query);
  const seed = options.get("seed")?.match(/^\d{1,15}$/)?.[0];
  const chapter = options.get("chapter");
  return seed
    ? { slot: `${id}?seed=${seed}`, id, seed: Number(seed), chapter }
    : { slot: id, id, seed: null, chapter };
}

function onHashChange(listener: () => void): () => void {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

/** The shift that the address names, or null for the home page. */
export function usePlace(): Place | null {
  const hash = useSyncExternalStore(onHashChange, () => window.location.hash);
  return useMemo(() => placeOf(hash), [hash]);
}

let handedOver: Source | null = null;

/** Each gets a place of its own, so that no other shift is overwritten. */
export function goToFile(source: Source, origin: "opened" | "taken-over" = "opened"): void {
  handedOver = source;
  window.location.hash = addressOf(`${KEPT}${origin}-${Date.now().toString(36)}`);
}

/** The file that was just chosen, once. After a reload the shift comes from storage instead. */
export function takeFile(): Source | null {
  const source = handedOver;
  handedOver = null;
  return source;
}
