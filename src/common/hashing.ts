/** FNV-1a, finished with MurmurHash3's mixer so that similar texts give unlike numbers. */
export function hash32(text: string, basis = 0x811c9dc5): number {
  let hash = basis;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** A number from 0 up to 1 that depends only on the seed and what it is for, so no draw disturbs another. */
export function chance(seed: number, ...purpose: (string | number)[]): number {
  return hash32([seed, ...purpose].join(" ")) / 0x1_0000_0000;
}
