/** What the bell codes mean, by era. Gathered from secondary sources: see `docs/block-working.md`. */

export const ERAS = ["1960", "1972", "modern"] as const;
export type Era = (typeof ERAS)[number];

export type Meaning = "offer" | keyof typeof BELL_SIGNALS;

export interface BellCode {
  /** What a box or a timetable calls it. */
  id: string;
  code: string;
  meaning: Meaning;
  name: string;
  /** Whether attention is called first. */
  attention: boolean;
  /** The class of train that an offer is for, unless the timetable says otherwise. */
  trainClass: number | null;
}

/** One code for every era, or one for each. */
type Beats = string | Record<Era, string>;

/** From `shunt-forward` on, a signal gives way to any train that has the same code. */
const BELL_SIGNALS = {
  "call-attention": ["1", "Call attention"],
  "entering-section": ["2", "Train entering section"],
  "out-of-section": ["2-1", "Train out of section"],
  cancelling: ["3-5", "Cancelling"],
  "wrongly-described": ["5-3", "Last train wrongly described"],
  "blocking-back-inside": ["2-4", "Blocking back inside home signal"],
  "blocking-back-outside": ["3-3", "Blocking back outside home signal"],
  "obstruction-danger": ["6", "Obstruction danger"],
  "obstruction-removed": [{ 1960: "2-1", 1972: "2-1", modern: "2-1-2" }, "Obstruction removed"],
  "stop-and-examine": ["7", "Stop and examine train"],
  "no-tail-lamp-ahead": ["9", "Train passed without tail lamp, to the box ahead"],
  "no-tail-lamp-rear": ["4-5", "Train passed without tail lamp, to the box in rear"],
  divided: ["5-5", "Train divided"],
  "long-in-section": ["6-2", "Train an unusually long time in section"],
  "running-away": ["4-5-5", "Train running away on the right line"],
  "running-away-wrong-line": ["2-5-5", "Train running away on the wrong line"],
  testing: ["16", "Testing bells and instruments"],
  "line-occupied": ["2-4-2", "Line occupied: train may draw ahead at caution"],
  "release-wanted": ["5-3-1", "Release of the electric locking wanted"],
  "release-finished": ["3-1-5", "Release finished"],
  "shunt-forward": ["3-3-2", "Shunting into forward section"],
  "shunt-withdrawn": ["8", "Shunt withdrawn"],
  "wrong-direction": ["2-3-3", "Working in wrong direction"],
  "clear-of-section": ["5-2", "Train clear of section"],
  "token-wanted": ["5-2", "Release token for shunting"],
  "token-replaced": ["2-5", "Token replaced"],
  "warning-acceptance": ["3-5-5", "Section clear but station or junction blocked"],
  opening: ["5-5-5", "Opening of signal box"],
  closing: ["7-5-5", "Closing of signal box"],
  "closing-with-line-clear": ["5-5-7", "Closing of signal box, where the section signal needs Line Clear"],
  telephone: ["1-2", "Signaller wanted on the telephone"],
  police: ["1-1-6", "Police assistance urgently required"],
} as const satisfies Record<string, readonly [Beats, string]>;

const WITHOUT_ATTENTION: readonly Meaning[] = [
  "call-attention",
  "entering-section",
  "obstruction-danger",
  "running-away",
  "running-away-wrong-line",
  "line-occupied",
  "warning-acceptance",
  "telephone",
  "police",
];

/** One code can mean one thing on a double line, and another on a single line worked by token. */
export type SectionKind = "double" | "token";

const ONLY_ON: Partial<Record<Meaning, SectionKind>> = {
  "shunt-forward": "double",
  "shunt-withdrawn": "double",
  "wrong-direction": "double",
  "clear-of-section": "double",
  "token-wanted": "token",
  "token-replaced": "token",
};

/** What a code can mean on a kind of section. One that belongs only to another kind keeps that meaning. */
export function meaningsOf(codes: readonly BellCode[], code: string, section: SectionKind): BellCode[] {
  const all = codes.filter((bell) => bell.code === code);
  const here = all.filter(({ meaning }) => (ONLY_ON[meaning] ?? section) === section);
  return here.length > 0 ? here : all;
}

const OFFERS: Record<string, readonly [Beats, string, trainClass: number | null]> = {
  express: ["4", "express passenger train", 1],
  ordinary: ["3-1", "ordinary passenger train", 2],
  branch: ["1-3", "branch passenger train", null],
  parcels: ["1-3-1", "parcels train", 3],
  "fast-freight": ["3-1-1", "express freight train", 4],
  "empty-coaches": ["2-2-1", "empty coaches", 5],
  "braked-freight": ["5", "partly braked freight train", 6],
  "class-7-freight": [{ 1960: "4-1", 1972: "1-2-2", modern: "4-1" }, "mineral or class 7 freight train", 7],
  "unbraked-freight": ["3-2", "unbraked freight train", 8],
  "through-freight": ["1-4", "through freight train", 9],
  "stopping-freight": ["3", "stopping freight train", null],
  "light-engine": ["2-3", "light engine", 0],
};

export function bellCodesOf(era: Era): BellCode[] {
  const codeOf = (beats: Beats): string => (typeof beats === "string" ? beats : beats[era]);
  const signals = (Object.keys(BELL_SIGNALS) as (keyof typeof BELL_SIGNALS)[]).map((meaning): BellCode => {
    const [beats, name] = BELL_SIGNALS[meaning];
    const attention = !WITHOUT_ATTENTION.includes(meaning);
    return { id: meaning, code: codeOf(beats), meaning, name, attention, trainClass: null };
  });
  const offers = Object.entries(OFFERS).map(([id, [beats, train, trainClass]]): BellCode => {
    const name = `Is line clear for ${train}?`;
    return { id, code: codeOf(beats), meaning: "offer", name, attention: true, trainClass };
  });
  // The first of two with one code is taken, and a box may use a rare signal's code for one of its own trains.
  const rare = signals.findIndex(({ meaning }) => meaning === "shunt-forward");
  return [...signals.slice(0, rare), ...offers, ...signals.slice(rare)];
}

export function bellFor(codes: readonly BellCode[], meaning: Exclude<Meaning, "offer">): BellCode {
  const found = codes.find((bell) => bell.meaning === meaning);
  if (!found) throw new RangeError(`No bell code means ${meaning}`);
  return found;
}
