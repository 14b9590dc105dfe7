import { YARD_M } from "../common/units.ts";

const MILE_YD = 1760;
const FRACTIONS: Record<string, number> = { "¼": 0.25, "½": 0.5, "¾": 0.75 };

const UNITS: [RegExp, yards: number][] = [
  [/^(mi|miles?)$/, MILE_YD],
  [/^(c|chs?|chains?)$/, 22],
  [/^(|y|yds?|yards?)$/, 1],
  [/^(ft|foot|feet)$/, 1 / 3],
  [/^(in|ins|inch|inches)$/, 1 / 36],
  [/^km$/, 1000 / YARD_M],
  [/^(m|metres?|meters?)$/, 1 / YARD_M],
];

const PART = /(\d+(?:\.\d+)?|(?=[¼½¾]))\s*([¼½¾]?)\s*([a-z]*)\.?\s*/gy;

/**
 * Yards for `12m 45ch`, `45 chains`, `1¼ miles`, `1,200 yd`, `905 m` or `8ft 6in`. An `m` is miles when chains or
 * yards follow it, and metres otherwise. A bare figure is so many of `bareYd`.
 */
export function parseDistance(written: string, bareYd = 1): number | null {
  const signed = written.trim().toLowerCase();
  const text = signed.replace(/^[-+]/, "").replaceAll(/(?<=\d)[,\s](?=\d{3}(?!\d))/g, "");
  const parts = [...text.matchAll(PART)];
  if (text === "" || parts.map(([part]) => part).join("") !== text) return null;
  let [yards, largerYd] = [0, Number.POSITIVE_INFINITY];
  for (const [index, [, whole, fraction = "", unit = ""]] of parts.entries()) {
    const isLast = index === parts.length - 1;
    const miles = unit === "m" && !isLast;
    const unitYd = miles ? MILE_YD : unit === "" ? bareYd : UNITS.find(([names]) => names.test(unit))?.[1];
    if (
      unitYd === undefined ||
      unitYd >= largerYd ||
      (index > 0 && /^m?$/.test(unit)) ||
      (unit === "" && !isLast)
    )
      return null;
    yards += (Number(whole) + (FRACTIONS[fraction] ?? 0)) * unitYd;
    largerYd = unitYd;
  }
  return signed.startsWith("-") ? -yards : yards;
}
