/** Far above real use. Past these a file is refused at once, before anything slow is done with it. */
export const LIMITS = {
  /** Zipped or unzipped. */
  fileBytes: 20_000_000,
  trackPieces: 10_000,
  levers: 500,
  lockingRows: 10_000,
  trains: 5000,
  nesting: 40,
  aliases: 1000,
};

export function tooMany(count: number, most: number, what: string): string | null {
  return count > most ? `there are ${count} ${what}, and the most allowed is ${most}` : null;
}
