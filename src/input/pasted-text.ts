/** Text pasted from a web page or a word processor has characters that only look like the plain ones. */

export function withoutInvisibles(text: string): string {
  return text.replaceAll(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "");
}

export function withPlainHyphens(text: string): string {
  return text.replaceAll(/[\u2010-\u2014\u2212]/g, "-");
}

export function plainToken(text: string): string {
  return withPlainHyphens(text).replace(/^[“”„‘’](.*)[“”‘’]$/, "$1");
}

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
/** Indentation, the end of a line, and either side of YAML's punctuation. */
const GAPS = /^[^\S\n]+|(?<=[:,[{-])[^\S\n]+|(?<![^\S\n])[^\S\n]+(?=[,:\]}]|#\s|$)/gm;

/**
 * The ways to read some YAML, likeliest first. Spaces between words are left alone, and quotation marks,
 * dashes and a code fence are changed only if nothing else will parse.
 */
export function readingsOf(text: string): string[] {
  if (!/\P{ASCII}|^```/u.test(text)) return [text];
  const spaced = withoutInvisibles(text)
    .replaceAll(GAPS, (gap) => gap.replaceAll(ODD_SPACE, " "))
    .replaceAll(/(?<=[:,] +|[[{] *)[\u2212\u2013](?=\d)/g, "-");
  const punctuated = spaced
    .replaceAll(/^```\w*$/gm, "")
    .replaceAll(/^( *)[\u2010-\u2014\u2022\u2212]\s/gm, "$1- ")
    .replaceAll(/(?<=[:,-] +|[[{] *)[“„‘]([^"\\\n]*?)[”“’](?= *([,\]}#]|$))/gm, '"$1"');
  return [...new Set([spaced, text, punctuated])];
}
