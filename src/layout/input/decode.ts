import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";

export function checkSize(bytes: number, file: string): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(`the file is larger than ${LIMITS.fileBytes / 1e6} MB`, file);
}

/** The text of a file however an editor saved it: UTF-8 or UTF-16, marked or not, or Windows-1252. */
export function decodeText(bytes: Uint8Array, file: string): string {
  checkSize(bytes.length, file);
  const text = decode(bytes, file);
  if (text.includes("\0")) throw new InputError("this is not a text file", file);
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}

function decode(bytes: Uint8Array, file: string): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder("utf-8").decode(bytes);
    if (/[^\p{ASCII}\uFFFD]/u.test(lenient)) {
      const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split("\n").length;
      throw new InputError(
        "this line is not UTF-8, though others are; save the whole file as UTF-8",
        file,
        line,
      );
    }
    // Some Node releases decode Windows-1252 as Latin-1 unless streaming.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}
