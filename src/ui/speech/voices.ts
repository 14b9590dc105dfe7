/** Callers are heard through the browser's own speech. Without it, the captions say everything. */

type Line = { ours: boolean; text: string };

const PITCHES = [0.8, 0.9, 1, 1.1, 1.2];

const synthesis: SpeechSynthesis | undefined = globalThis.speechSynthesis;
// A browser only starts to list its voices when it is first asked.
synthesis?.getVoices();

/** A voice that is not local would send the words to a server. */
function usableVoices(): SpeechSynthesisVoice[] {
  const english = (synthesis?.getVoices() ?? []).filter(
    ({ localService, lang }) => localService && /^en\b/i.test(lang.replace("_", "-")),
  );
  const british = english.filter(({ lang }) => /gb/i.test(lang));
  return british.length > 0 ? british : english;
}

/** What the other end has said since we last spoke. If we rang them, that begins with their greeting. */
export function lastSaid(lines: readonly Line[]): string {
  const ours = lines.findLastIndex((line) => line.ours);
  return lines
    .filter((line, index) => !line.ours && (index > ours || ours === 1))
    .map(({ text }) => text)
    .join(" ");
}

/** Each party keeps to one voice. Returns how to stop. */
export function speakAloud(party: string, text: string): (() => void) | undefined {
  const voices = usableVoices();
  const mark = [...party].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  const voice = voices[mark % voices.length];
  // Words in brackets describe the call, and nobody says them.
  const words = text.replace(/\([^)]*\)/g, "").trim();
  if (!voice || !words) return undefined;
  const pitch = PITCHES[mark % PITCHES.length];
  synthesis?.speak(Object.assign(new SpeechSynthesisUtterance(words), { voice, lang: voice.lang, pitch }));
  return () => synthesis?.cancel();
}
