export const DAY_S = 86_400;
const UNIT_S: Record<string, number> = { s: 1, m: 60, h: 3600 };
const FRACTION_S: Record<string, number> = { "¼": 15, "½": 30, "1/2": 30, h: 30, "¾": 45 };

/** A working timetable prints a passing time with `/` and an empty train's with `+`. */
const TIME =
  /^(\d\d?)(?:[:.·+/ ]|(?=\d\d(?!\d)))([0-5]\d)(?:[:.]([0-5]\d(?:\.\d+)?)| ?([¼½¾h]| 1\/2))?(?: ?([ap])\.?m\.?)?$/;

/**
 * Seconds since midnight for `16:05`, `16:05:30.5`, `16.05`, `1605`, `16 05`, `16:05½` or `4.05 pm`. From `24:00`
 * to `47:59` is the next day.
 */
export function parseClock(text: string): number | null {
  const [, hours, minutes, seconds, fraction = "", half] =
    TIME.exec(text.trim().toLowerCase().replaceAll(/\s+/g, " ")) ?? [];
  if (hours === undefined || Number(hours) > (half ? 12 : 47)) return null;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  return hour * 3600 + Number(minutes) * 60 + Number(seconds ?? FRACTION_S[fraction.trim()] ?? 0);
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

/** Seconds from now to a clock time. One that looks just past is still to come if it falls within `leftS`. */
export function secondsUntil(clockS: number, nowS: number, leftS: number): number {
  if (clockS >= DAY_S && clockS >= nowS) return clockS - nowS;
  const seconds = secondsBetween(nowS, clockS);
  return seconds <= -1 && seconds + DAY_S <= leftS ? seconds + DAY_S : seconds;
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

/** As a working timetable prints it, to the half minute. */
export function bookedText(secondsOfDay: number): string {
  return minuteText(secondsOfDay) + (Number(clockText(secondsOfDay).slice(6)) >= 30 ? "½" : "");
}
