import { decodeText } from "../../input/decode.ts";
import type { Source } from "../../input/input-error.ts";

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(
    new Blob([text], { type: name.endsWith(".json") ? "application/json" : "text/plain" }),
  );
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function readFile(file: File): Promise<Source> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // What Notepad calls ANSI, on a British machine.
  return {
    file: file.name,
    text: decodeText(bytes, file.name, () => new TextDecoder("windows-1252").decode(bytes)),
  };
}
