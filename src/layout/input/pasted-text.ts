/** Text pasted from a web page or a word processor has characters that only look like the plain ones. */

export function withoutInvisibles(text: string): string {
  return text.replaceAll(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "");
}

export function withPlainHyphens(text: string): string {
  return text.replaceAll(/[\u2010-\u2014\u2212]/g, "-");
}
