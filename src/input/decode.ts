import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";

export function checkSize(bytes: number, file: string): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(`the file is larger than ${LIMITS.fileBytes / 1e6} MB`, file);
}

/** The text of a Unicode file, marked or not. `otherwise` reads any other. */
export function decodeText(bytes: Uint8Array, file: string, otherwise?: () => string): string {
  checkSize(bytes.length, file);
  const text = decodeUnicode(bytes) ?? otherwise?.();
  if (text === undefined) throw new InputError("this is not Unicode text; save the file as UTF-8", file);
  if (text.includes("\0")) throw new InputError("this is not a text file", file);
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}

function decodeUnicode(bytes: Uint8Array): string | null {
  const [first, second, third, fourth] = bytes;
  const utf32 = third === 0 && fourth === 0 ? "le" : first === 0 && second === 0 ? "be" : null;
  if (utf32) return decodeUtf32(bytes, utf32 === "le");
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Whatever is not a character becomes a null, which no text has. */
function decodeUtf32({ buffer, byteOffset, length }: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(buffer, byteOffset, length);
  return Array.from({ length: length >> 2 }, (_, index) => {
    const point = view.getUint32(4 * index, littleEndian);
    return String.fromCodePoint(point > 0x10ffff ? 0 : point);
  }).join("");
}
