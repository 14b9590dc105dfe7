import { FACTS_OF, type Reason } from "../../../commands/facts.ts";
import type { PhoneMessage } from "../../../commands/messages.ts";
import { headcodeOf } from "../../../layout/scenario/headcodes.ts";
import { occurrenceText } from "../../../presenting/words/occurrence-words.ts";
import type { ShiftEvent } from "../../../shift/shift.ts";
import { FOR_TECHNICIAN, type OccurrenceKind } from "../../../staff/occurrences/occurrence-book.ts";
import type { Topic } from "../../../staff/telephone/speech.ts";
import type { Check, Checks, Evidence, Owed, Verdict } from "../check.ts";
import { trainWithKey } from "../ground.ts";
import { lastSince, standing, type Told, type Trouble } from "../notebook.ts";
import { groundsToSetBack } from "../setting-back.ts";

const EMERGENCIES: readonly Topic[] = [
  "obstruction",
  "bridge-struck",
  "vehicle-stalled",
  "portion-left",
  "in-accident",
  "obstructed",
  "overrun",
  "failed",
];

/** If one of these is taken wrongly, a train goes where it should not, or someone is left unprotected. */
const CRITICAL: readonly PhoneMessage[] = [
  ...(["pass", "proceed", "set-back", "caution", "examine", "caution-trains", "grant", "signal"] as const),
  "shunt",
  ...(["clip-normal", "clip-reverse", "unclip", "current-off", "current-on"] as const),
];

/** The message that the signaller has just confirmed, as they gave it. */
export function confirmed(event: ShiftEvent, { notes }: Evidence): Told | null {
  return event.kind === "said" && event.state === "confirm" ? notes.said : null;
}

function judgeRepeat(event: ShiftEvent, evidence: Evidence, critical: boolean): Verdict {
  const [said, { repeated }] = [confirmed(event, evidence), evidence.notes];
  if (!said || !repeated || CRITICAL.includes(said.message) !== critical) return null;
  const pairs = [
    [said.about, repeated.about],
    [said.facts.limit, repeated.facts.limit],
    [said.facts.number, repeated.facts.number],
  ];
  const [ours, theirs] = pairs.find(([one, other]) => one !== other) ?? [];
  return ours === theirs || `You said ${ours}, they repeated ${theirs}, and you agreed.`;
}

const REASONS: Partial<Record<OccurrenceKind, Reason[]>> = {
  "track-failed": ["track-failed"],
  "track-blind": ["track-failed"],
  "points-failed": ["points-failed"],
  "signal-failed": ["signal-failed"],
  "signal-stays-off": ["signal-failed"],
  "lock-failed": ["signal-failed"],
  "treadle-failed": ["signal-failed", "crossing-failed", "block-failed"],
  "block-failed": ["block-failed"],
  "crossing-failed": ["crossing-failed"],
  obstruction: ["obstruction"],
  // The box ahead has not said which.
  "section-to-caution": ["track-failed", "crossing-failed", "obstruction"],
  "no-tail-lamp": ["no-tail-lamp", "obstruction"],
  "train-divided": ["no-tail-lamp", "obstruction"],
};

function trueReasons(evidence: Evidence, { party, message }: Told): string[] {
  const { shift, notes } = evidence;
  const train = trainWithKey(shift, party);
  if (message === "set-back")
    return train?.driver.duty.kind === "setting-back" ? groundsToSetBack(evidence, train) : [];
  if (notes.unsignalled.has(party) || (train && train.driver.overhangs !== null)) return ["no-signal"];
  const stopped = train?.driver.chastened ? ["emergency-stop"] : [];
  const own = notes.overran.has(party) ? ["overrun"] : message === "proceed" ? stopped : [];
  return [
    ...own,
    ...(shift.railway.state.points.some(({ clipped }) => clipped) ? ["points-failed"] : []),
    ...notes.troubles.flatMap(({ kind }) => REASONS[kind] ?? []),
  ];
}

interface MessageToDriver {
  driver: string;
  /** As they were given. */
  train: string | undefined;
  reason: string | undefined;
  isTrue: boolean;
  /** The driver will be looking out for something that is not the danger. */
  misleads: boolean;
}

function atMessageToDriver(judge: (message: MessageToDriver) => Verdict): Check {
  return {
    event(event, evidence) {
      const said = confirmed(event, evidence);
      if (!said || !FACTS_OF[said.message]?.includes("reason")) return null;
      if (!evidence.notes.inFull) return true;
      const { train, reason } = said.facts;
      const reasons = trueReasons(evidence, said);
      const isTrue = reasons.length === 0 || reasons.includes(reason ?? "");
      const misleads =
        !isTrue && Boolean(reason) && (said.message === "caution" || said.message === "examine");
      return judge({ driver: headcodeOf(said.party), train, reason, isTrue, misleads });
    },
  };
}

/** Whether a message has been given about a trouble. */
export function wasTold(
  { notes }: Evidence,
  { deedsFromS, about }: Trouble,
  message: PhoneMessage,
  of = about,
): boolean {
  return (
    lastSince(notes.told, deedsFromS, (told) => told.message === message && told.about === of) !== undefined
  );
}

export function owedFor({ shift }: Evidence, trouble: Trouble, owed: Omit<Owed, "key" | "about">): Owed {
  const key = `${trouble.kind} ${trouble.about} ${trouble.sinceS} ${owed.subject} ${owed.deed}`;
  return { ...owed, key, about: occurrenceText(shift.box, trouble) };
}

function* ringing({ shift, notes }: Evidence, emergency: boolean): Generator<Owed> {
  // A driver whose trouble is known, and who is waiting for Control, rings again only to ask.
  const isKnown = (party: string, topic: Topic): boolean =>
    EMERGENCIES.includes(topic) &&
    standing(notes).some(
      ({ about, deedsFromS }) =>
        about === party &&
        lastSince(notes.heard, deedsFromS, (heard) => heard.party === party && heard.topic === topic),
    );
  for (const { party, topic, sinceTick } of shift.staff.state.telephone.ringing)
    if (EMERGENCIES.includes(topic) === emergency && !isKnown(party.id, topic))
      yield {
        key: `${party.id} ${topic} ${sinceTick}`,
        subject: `${emergency ? "An emergency" : "A"} call (${party.name})`,
        deed: "answered",
      };
}

export const CALL_CHECKS: Checks<
  | "telephone-unanswered"
  | "emergency-unanswered"
  | "caller-not-questioned"
  | "message-incomplete"
  | "driver-misled"
  | "wrong-repeat-confirmed"
  | "wrong-detail-confirmed"
  | "unreported"
> = {
  "telephone-unanswered": { owed: (evidence) => ringing(evidence, false) },
  "emergency-unanswered": { owed: (evidence) => ringing(evidence, true) },
  "caller-not-questioned": {
    event(event, { notes }) {
      const heard = notes.heard.findLast(({ topic }) => topic !== "say-again");
      if (event.kind !== "said" || !heard?.unclear || heard.topic === "at-signal") return null;
      if (event.state !== "repeat-back") return event.state === "where";
      const putRight = heard.unclear.fact === "number" && event.facts?.number === heard.facts.number;
      const fault = heard.unclear.as ? "gave the wrong authority number" : "did not say where";
      return (
        !notes.inFull || putRight || `The caller ${fault}, and you did not question them (${event.place}).`
      );
    },
  },
  "message-incomplete": atMessageToDriver(({ driver, train, reason, misleads, isTrue }) => {
    if (!train) return `You did not name ${driver} in your message to its driver.`;
    return isTrue || misleads || `You gave the driver of ${driver} ${reason ? "the wrong" : "no"} reason.`;
  }),
  "driver-misled": atMessageToDriver(({ driver, train, misleads }) => {
    if (train && headcodeOf(train) !== driver)
      return `You called ${driver} ${train} in your message to its driver.`;
    return !misleads || `You cautioned the driver of ${driver} for the wrong danger.`;
  }),
  "wrong-repeat-confirmed": { event: (event, evidence) => judgeRepeat(event, evidence, true) },
  "wrong-detail-confirmed": { event: (event, evidence) => judgeRepeat(event, evidence, false) },
  unreported: {
    *owed(evidence) {
      for (const trouble of standing(evidence.notes)) {
        const { kind } = trouble;
        const report = (deed: string, message: PhoneMessage, of?: string): Owed =>
          owedFor(evidence, trouble, { subject: "It", deed, done: wasTold(evidence, trouble, message, of) });
        if (FOR_TECHNICIAN.includes(kind)) yield report("reported to the technician", "attend");
        if (kind === "crossing-failed") yield report("reported to Control for an attendant", "attendant");
        if (kind === "weather") yield report("reported to Control", "weather", "");
        if (["obstruction", "train-failed", "train-divided", "no-answer", "current-off"].includes(kind))
          yield report("reported to Control", "incident");
      }
    },
  },
};
