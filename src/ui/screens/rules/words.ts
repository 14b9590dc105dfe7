import type { Severity } from "../../../layout/scenario/rule-settings.ts";
import type { Certainty } from "../../../rules/procedure.ts";

export const SEVERITY_WORDS: Record<Severity, string> = { safety: "Safety", major: "Major", minor: "Minor" };

export const CERTAINTY_MEANINGS: Record<Certainty, string> = {
  primary: "The text itself was read.",
  secondary: "An account of it was read, and not the text.",
  assumed: "No text was found that says so.",
};

export function timeAllowedText(seconds: number): string {
  const [minutes, rest] = [Math.floor(seconds / 60), Number((seconds % 60).toFixed(1))];
  return [minutes > 0 && `${minutes} min`, (rest > 0 || minutes === 0) && `${rest} s`]
    .filter(Boolean)
    .join(" ");
}
