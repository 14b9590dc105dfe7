import { type AsyncFlateStreamHandler, Unzip, type UnzipDecoder, UnzipInflate } from "fflate";
import bitIterator from "unbzip2-stream/lib/bit_iterator.js";
import bzip2 from "unbzip2-stream/lib/bzip2.js";
import { InputError } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";

/** Small enough that one piece of a hostile zip cannot unpack to much before it is noticed. */
const PIECE_BYTES = 4096;

/** TS2 zips with bzip2, which fflate leaves to others. */
class UnzipBzip2 implements UnzipDecoder {
  static compression = 12;
  ondata: AsyncFlateStreamHandler = () => {};
  private readonly pieces: Uint8Array[] = [];

  push(piece: Uint8Array, final: boolean): void {
    if (piece.length > 0) this.pieces.push(piece);
    if (!final) return;
    const bits = bitIterator(() => this.pieces.shift());
    const size = 100_000 * bzip2.header(bits);
    const work = new Int32Array(size);
    let [out, length] = [new Uint8Array(PIECE_BYTES), 0];
    const write = (byte: number): void => {
      out[length++] = byte;
      if (length < PIECE_BYTES) return;
      this.ondata(null, out, false);
      [out, length] = [new Uint8Array(PIECE_BYTES), 0];
    };
    for (let checksum: number | null = 0; checksum !== null; )
      checksum = bzip2.decompress(bits, write, work, size, checksum);
    this.ondata(null, out.subarray(0, length), true);
  }
}

export function isZip([first, second, third = 0]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && third < 8;
}

/** Counts what really comes out, since a zip can understate its size. */
export function unzipSimulation(zip: Uint8Array, file: string): Uint8Array {
  const tooLarge = new InputError(
    `the file is larger than ${LIMITS.fileBytes / 1e6} MB, or unzips to more`,
    file,
  );
  if (zip.length > LIMITS.fileBytes) throw tooLarge;
  const [pieces, names]: [Uint8Array[], string[]] = [[], []];
  let [length, begun, whole] = [0, false, false];
  const unzip = new Unzip((entry) => {
    names.push(entry.name);
    if (begun || !/(^|\/)(?!\._)[^/]*\.json$/i.test(entry.name)) return;
    begun = true;
    entry.ondata = (error, piece, final) => {
      length += piece?.length ?? 0;
      if (error || length > LIMITS.fileBytes) throw length > LIMITS.fileBytes ? tooLarge : error;
      pieces.push(piece);
      whole = final;
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  unzip.register(UnzipBzip2);
  try {
    for (let from = 0; from < zip.length && !whole; from += PIECE_BYTES)
      unzip.push(zip.subarray(from, from + PIECE_BYTES), from + PIECE_BYTES >= zip.length);
  } catch (error) {
    if (error === tooLarge) throw error;
  }
  if (names.some((name) => name === "mimetype" || name.startsWith("xl/") || name === "[Content_Types].xml"))
    throw new InputError("this is a spreadsheet's own file; save the sheet as CSV, and import that", file);
  if (!whole)
    throw new InputError(
      begun
        ? "this zip is damaged, cut short or packed in an unknown way"
        : "there is no simulation.json in this zip",
      file,
    );
  const bytes = new Uint8Array(length);
  let filled = 0;
  for (const piece of pieces) {
    bytes.set(piece, filled);
    filled += piece.length;
  }
  return bytes;
}
