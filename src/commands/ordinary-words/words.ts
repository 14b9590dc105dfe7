import { DIGITS, LETTERS } from "../phonetics.ts";

/** Typed text as words, with phonetic letters and spoken numbers put as they are written. */

export interface Word {
  /** In lower case. Any punctuation that parts two phrases is a comma. */
  text: string;
  /** It was spelt out, or has a digit in it, so it must be a name or a number. */
  code: boolean;
  /** It stands out in capitals. */
  capitals: boolean;
}

const SPELLINGS = new Map([
  ...[...LETTERS, "Alfa", "Juliett", "Whisky", "Xray"].map((word): [string, string] => [
    word.toLowerCase(),
    word.charAt(0).toLowerCase(),
  ]),
  ...DIGITS.map((word, digit): [string, string] => [word, String(digit)]),
  ["niner", "9"],
]);

const TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(" ");
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");

/** Fourteen, or twenty-one. */
function withFigures(text: string): string {
  const units = DIGITS.slice(1).join("|");
  return text
    .replace(new RegExp(`\\b(?:${TEENS.join("|")})\\b`, "gi"), (word) =>
      String(10 + TEENS.indexOf(word.toLowerCase())),
    )
    .replace(
      new RegExp(`\\b(${TENS.join("|")})(?:[ -](${units}))?\\b`, "gi"),
      (_, tens: string, unit = "zero") =>
        `${2 + TENS.indexOf(tens.toLowerCase())}${DIGITS.indexOf(unit.toLowerCase())}`,
    );
}

export function wordsOf(text: string): Word[] {
  const plain = withFigures(
    text
      .normalize("NFKC")
      .replace(/\p{Pd}/gu, "-")
      .replace(/['’\p{Cf}]/gu, "")
      .replace(/\bx[ -]ray\b/gi, "xray")
      // Here it is no digit.
      .replace(
        /\b(next|last|first|other|this|that|which|no|the) one\b(?=\s*(?:[,.;?!]|$|at\b|is\b|has\b))/gi,
        "$1",
      ),
  );
  const shouted = plain === plain.toUpperCase();
  const words: Word[] = [];
  let afterDigit = false;
  for (const [typed] of plain.matchAll(/\d+(?:-\d+)+|[\p{L}\p{N}]+|[,.;:?!]/gu)) {
    const lower = typed.toLowerCase().replace(/[.;:?!]/, ",");
    const spelt = SPELLINGS.get(lower);
    const isDigit = /\d/.test(spelt ?? "");
    const before = words.at(-1);
    if (isDigit && afterDigit && before) before.text += spelt;
    else if (lower !== "the")
      words.push({
        text: spelt ?? lower,
        code: spelt !== undefined || /\d/.test(lower),
        capitals: !shouted && typed.length > 1 && typed === typed.toUpperCase(),
      });
    afterDigit = isDigit;
  }
  return words;
}
