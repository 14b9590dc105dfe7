declare module "unbzip2-stream/lib/bzip2.js" {
  const bzip2: {
    header(bits: unknown): number;
    /** One block. Gives the checksum so far, or null at the end. */
    decompress(
      bits: unknown,
      write: (byte: number) => void,
      buffer: Int32Array,
      size: number,
      checksum: number,
    ): number | null;
  };
  export default bzip2;
}

declare module "unbzip2-stream/lib/bit_iterator.js" {
  export default function bitIterator(next: () => Uint8Array | undefined): unknown;
}
