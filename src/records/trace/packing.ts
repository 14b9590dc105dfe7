import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { hash32 } from "../../common/hashing.ts";

/** Plain data as a short string: its length, a checksum, and its JSON deflated and in base 64. */

const LARGEST_BYTES = 100_000_000;

export function pack(data: unknown): string {
  const bytes = strToU8(JSON.stringify(data));
  const body = btoa(strFromU8(deflateSync(bytes), true));
  return `${bytes.length} ${hash32(`${bytes.length} ${body}`)} ${body}`;
}

export function isIntact(packed: string): boolean {
  const [length, checksum, body] = packed.split(" ");
  return Number(length) <= LARGEST_BYTES && hash32(`${length} ${body}`) === Number(checksum);
}

export function unpack<Data>(packed: string): Data {
  const [length, , body = ""] = packed.split(" ");
  return JSON.parse(
    strFromU8(inflateSync(strToU8(atob(body), true), { out: new Uint8Array(Number(length)) })),
  );
}
