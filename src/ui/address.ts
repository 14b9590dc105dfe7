import { useSyncExternalStore } from "react";
import type { Source } from "../input/input-error.ts";

/** Addresses: `#/play/<scenario id>`, with `?seed=N`, `mode=assessed`, `box=ID` or `chapter=NAME` if wanted, and `#/kept/<name>` for a shift from a file or a debrief. */

export interface ShiftAddress {
  /** The shift's key in this browser's storage. */
  slot: string;
  /** The scenario to start if nothing is kept there. */
  id: string | null;
  seed: number | null;
  assessed: boolean;
  /** Of a railway: the one to start at. */
  box?: string | undefined;
  /** Of a reenactment. */
  chapter: string | null;
}

const KEPT = "kept/";

export function addressOf(slot: string): string {
  return slot.startsWith(KEPT) ? `#/${slot}` : `#/play/${slot}`;
}

export function drillAddress(id: string, assessed: boolean, seed: number | null = null): string {
  return addressOf(slotOf(id, assessed, seed));
}

export function railwayAddress(id: string, box: string): string {
  return addressOf(slotOf(id, false, null, box));
}

function slotOf(id: string, assessed: boolean, seed: number | null, box?: string): string {
  const options = [box && `box=${box}`, seed !== null && `seed=${seed}`, assessed && "mode=assessed"].filter(
    Boolean,
  );
  return options.length > 0 ? `${id}?${options.join("&")}` : id;
}

export function parseAddress(hash: string): ShiftAddress | null {
  if (hash.startsWith(`#/${KEPT}`))
    return { slot: hash.slice(2), id: null, seed: null, assessed: false, chapter: null };
  const [, written, query] = /^#\/play\/([^?]+?)\/?(?:\?(.*))?$/.exec(hash) ?? [];
  if (!written) return null;
  const id = written.replaceAll(/%2f/gi, "/").toLowerCase();
  const options = new URLSearchParams(query);
  const seed = /^\d{1,15}$/.test(options.get("seed") ?? "") ? Number(options.get("seed")) : null;
  const assessed = options.get("mode") === "assessed";
  const box = options.get("box")?.toLowerCase();
  return { slot: slotOf(id, assessed, seed, box), id, seed, assessed, box, chapter: options.get("chapter") };
}

function onHashChange(listener: () => void): () => void {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

export function useHash(): string {
  return useSyncExternalStore(onHashChange, () => window.location.hash);
}

/** One that is `atLastBookmark` opens in the debrief. */
export type OpenedFile = Source & { atLastBookmark?: boolean };

let pendingFile: OpenedFile | null = null;
let cameFrom = "#/desk";

/** Whatever the desk opens takes the place of the last, since the desk has its own copy. */
const DESK_SLOT = `${KEPT}desk`;

/** The page of the desk or workshop that the open shift was reached from, if it was. */
export function deskAddress(): string | null {
  return window.location.hash === addressOf(DESK_SLOT) ? cameFrom : null;
}

/** Each file gets a storage key of its own, so that no other shift is overwritten. */
export function goToFile(source: OpenedFile, origin: "opened" | "taken-over" | "desk" = "opened"): void {
  pendingFile = source;
  if (origin === "desk") cameFrom = window.location.hash;
  window.location.hash = addressOf(origin === "desk" ? DESK_SLOT : freshSlot(origin));
}

export function freshSlot(origin: string): string {
  return `${KEPT}${origin}-${Date.now().toString(36)}`;
}

/** The file that was just chosen, once. After a reload the shift comes from storage instead. */
export function takeFile(): OpenedFile | null {
  const source = pendingFile;
  pendingFile = null;
  return source;
}
