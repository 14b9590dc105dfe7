/** Letters are spelt in the NATO alphabet, and digits said one at a time. */

export const LETTERS = (
  "Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliet Kilo Lima Mike " +
  "November Oscar Papa Quebec Romeo Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu"
).split(" ");

export const DIGITS = "zero one two three four five six seven eight nine".split(" ");

/** An id that is a word, such as Fixed, is said as it is. */
export function spelt(id: string): string {
  if (/[a-z]{3}/.test(id)) return id.replaceAll("-", " ");
  return [...id.toUpperCase()]
    .flatMap(
      (character) =>
        (/\d/.test(character) ? DIGITS[Number(character)] : LETTERS.find(([first]) => first === character)) ??
        [],
    )
    .join(" ");
}
