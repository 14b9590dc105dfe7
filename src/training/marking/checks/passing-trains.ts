import { listed, unique } from "../../../common/lists.ts";
import { bellFor, type Meaning } from "../../../layout/bells/bell-codes.ts";
import type { Neighbour } from "../../../layout/box/track.ts";
import { byKey } from "../../../layout/scenario/headcodes.ts";
import type { OccurrenceKind } from "../../../staff/occurrences/occurrence-book.ts";
import type { Checks, Evidence } from "../check.ts";
import { blockNews } from "../ground.ts";
import { isTroubled, keyIn, lastSince, standing, type Trouble } from "../notebook.ts";
import { isSilent } from "./block.ts";
import { owedFor, wasTold } from "./calls.ts";

type Signals = Exclude<Meaning, "offer">[];

/** Any of these has the box ahead stop the train, and tells them what to look for. */
const AHEAD: Partial<Record<OccurrenceKind, Signals>> = {
  "no-tail-lamp": ["no-tail-lamp-ahead", "divided"],
  "tail-lamp-out": ["no-tail-lamp-ahead"],
  "door-open": ["stop-and-examine"],
  "running-away": ["running-away"],
};

/** Assumed: a train can be seen this long before it passes the window. */
const IN_SIGHT_S = 60;
/** Assumed: if it reaches the next box sooner than this, no warning could have been in time. */
const TO_RING_S = 45;

function wasRung(
  { shift, notes }: Evidence,
  { sinceS }: Trouble,
  to: Neighbour[],
  signals: Signals,
): boolean {
  const codes = signals.map((meaning) => bellFor(shift.box.bells, meaning).code);
  return (
    lastSince(
      notes.rung,
      sinceS - IN_SIGHT_S,
      ({ neighbour, code }) => codes.includes(code) && to.some(({ id }) => id === neighbour),
    ) !== undefined
  );
}

function boxInRear({ shift }: Evidence, { about }: Trouble): Neighbour | undefined {
  const { origin } = byKey(shift.scenario.services, about) ?? {};
  return origin?.kind === "enters" ? origin.boundary.neighbour : undefined;
}

export const PASSING_TRAIN_CHECKS: Checks<
  "train-not-stopped" | "rear-not-told" | "out-without-tail-lamp" | "lamp-taken-for-missing"
> = {
  "train-not-stopped": {
    event(event, evidence) {
      const { shift, notes, nowS } = evidence;
      const ahead =
        event.kind === "train" &&
        event.state === "left" &&
        shift.box.neighbours.find(({ name }) => name === event.place);
      if (!ahead || isSilent(evidence, ahead)) return null;
      const unwarned = standing(notes).find((trouble) => {
        const signals = trouble.about === keyIn(event, event.id) && AHEAD[trouble.kind];
        return signals && nowS - trouble.sinceS > TO_RING_S && !wasRung(evidence, trouble, [ahead], signals);
      });
      return unwarned && `${event.id} reached ${ahead.name} before you had told them to stop it.`;
    },
    *owed(evidence) {
      for (const trouble of standing(evidence.notes)) {
        const signals = AHEAD[trouble.kind];
        const ahead = unique(
          byKey(evidence.shift.scenario.services, trouble.about)?.exit?.permitted.map(
            ({ neighbour }) => neighbour,
          ) ?? [],
        );
        if (!signals) continue;
        // A train that goes no further is Control's to deal with.
        const done =
          ahead.length > 0
            ? wasRung(evidence, trouble, ahead, signals)
            : wasTold(evidence, trouble, "incident");
        const subject =
          listed(
            ahead.map(({ name }) => name),
            "or",
          ) || "Control";
        yield owedFor(evidence, trouble, {
          subject,
          deed: "told to stop it",
          done,
          excused: ahead.some((each) => isSilent(evidence, each)),
        });
      }
    },
  },
  "rear-not-told": {
    *owed(evidence) {
      for (const trouble of standing(evidence.notes, "no-tail-lamp")) {
        const rear = boxInRear(evidence, trouble);
        if (!rear) continue;
        const done = wasRung(evidence, trouble, [rear], ["no-tail-lamp-rear"]);
        yield owedFor(evidence, trouble, {
          subject: rear.name,
          deed: "told",
          done,
          excused: isSilent(evidence, rear),
        });
      }
    },
  },
  "out-without-tail-lamp": {
    event(event, { shift, notes }) {
      if (event.kind !== "block" || !blockNews(event, shift, "rear", "out")) return null;
      const key = keyIn(event, event.train);
      if (isTroubled(notes, key, "no-tail-lamp", "train-divided"))
        return `You gave Train out of Section for ${event.train}, which had passed with no tail lamp.`;
      return notes.troubles.some(({ kind, about }) => kind === "no-tail-lamp" && about === key);
    },
  },
  "lamp-taken-for-missing": {
    command(_, evidence) {
      const { notes, nowS } = evidence;
      const [trouble] = standing(notes, "no-tail-lamp").length > 0 ? [] : standing(notes, "tail-lamp-out");
      const rear = trouble && boxInRear(evidence, trouble);
      const justRung =
        trouble &&
        rear &&
        wasRung(evidence, { ...trouble, sinceS: nowS + IN_SIGHT_S }, [rear], ["no-tail-lamp-rear"]);
      return justRung && `You told ${rear.name} that a tail lamp was missing, when it was only out.`;
    },
  },
};
