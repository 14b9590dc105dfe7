import { decodeText } from "../../layout/input/decode.ts";
import type { Source } from "../../layout/input/input-error.ts";
import { currentShift, savedText } from "../engine/shift-store.ts";
import { clockOf } from "./autosave.ts";

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(
    new Blob([text], { type: name.endsWith(".json") ? "application/json" : "text/plain" }),
  );
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function downloadShift(): void {
  const shift = currentShift();
  download(`${shift.box.id}-${clockOf(shift).replaceAll(":", "")}.shift.json`, savedText(shift));
}

export async function readFile(file: File): Promise<Source> {
  return { file: file.name, text: decodeText(new Uint8Array(await file.arrayBuffer()), file.name) };
}
