import { useMemo, useSyncExternalStore } from "react";
import type { Source } from "../layout/input/input-error.ts";
import type { Place } from "./engine/sitting.ts";

/** Addresses: `#/play/<scenario id>`, with `?seed=N` if wanted, and `#/opened` for a shift from a file. */

const OPENED = "opened";

export function addressOf(slot: string): string {
  return slot === OPENED ? `#/${OPENED}` : `#/play/${slot}`;
}

function placeOf(hash: string): Place | null {
  if (hash === addressOf(OPENED)) return { slot: OPENED, id: null, seed: null };
  const [, written, query] = /^#\/play\/([^?]+?)\/?(?:\?(.*))?$/.exec(hash) ?? [];
  if (!written) return null;
  const id = written.replaceAll(/%2f/gi, "/").toLowerCase();
  const seed = new URLSearchParams(query).get("seed")?.match(/^\d{1,15}$/)?.[0];
  return seed ? { slot: `${id}?seed=${seed}`, id, seed: Number(seed) } : { slot: id, id, seed: null };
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

export function goToFile(source: Source): void {
  handedOver = source;
  window.location.hash = addressOf(OPENED);
}

/** The file that was just chosen, once. After a reload the shift comes from storage instead. */
export function takeFile(): Source | null {
  const source = handedOver;
  handedOver = null;
  return source;
}
