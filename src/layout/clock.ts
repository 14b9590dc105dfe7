const DAY_S = 86_400;
const UNIT_S: Record<string, number> = { s: 1, m: 60, h: 3600 };

/** Seconds since midnight for `16:05`, `16:05:30` or `16:05:30.5`. */
export function parseClock(text: string): number | null {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/.exec(text);
  return match ? Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0) : null;
}

/** Seconds for `90s`, `2.5s`, `30m`, `8h` or `1h30m`. */
export function parseDuration(text: string): number | null {
  if (!/^(\d+(\.\d+)?[smh])+$/i.test(text)) return null;
  const parts = [...text.toLowerCase().matchAll(/([\d.]+)([smh])/g)];
  return parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * (UNIT_S[unit ?? ""] ?? 0), 0);
}

/** Seconds from one clock time to another, going the shorter way round midnight unless that is far back. */
export function secondsBetween(fromS: number, toS: number): number {
  const forward = (((toS - fromS) % DAY_S) + DAY_S) % DAY_S;
  return forward > DAY_S - 4 * 3600 ? forward - DAY_S : forward;
}

export function clockText(secondsOfDay: number): string {
  const whole = ((Math.floor(secondsOfDay) % DAY_S) + DAY_S) % DAY_S;
  return [whole / 3600, (whole / 60) % 60, whole % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":");
}

export function minuteText(secondsOfDay: number): string {
  return clockText(secondsOfDay).slice(0, 5);
}
