import { parseClock, secondsBetween } from "../../../layout/clock.ts";
import { byKey, headcodeOf } from "../../../layout/scenario/headcodes.ts";
import { REGISTER_COLUMNS } from "../../../layout/script/command.ts";
import { registerOf, trueRegisterOf } from "../../../shift/register.ts";
import { deskOf } from "../../../staff/neighbours/desk.ts";
import { blockNews, type Duty, type Rule, type Scene, SOURCES } from "../rule.ts";

/** A minute either way is a matter of rounding. */
const LEEWAY_S = 60;

/** Each time that the register should hold, beside the last one written there. */
function* entries({
  shift,
  registerByHand,
}: Scene): Generator<[name: string, right: string | undefined, written: string | undefined]> {
  if (!registerByHand) return;
  const { rows } = trueRegisterOf(shift);
  const written = registerOf(shift).rows;
  for (const { train } of written) {
    const timesIn = (some: typeof rows): (typeof rows)[number]["times"] =>
      some.find((row) => row.train === train)?.times ?? {};
    for (const column of REGISTER_COLUMNS)
      yield [
        `${train}, ${column.replace("-", " ")}`,
        timesIn(rows)[column]?.at(-1),
        timesIn(written)[column]?.at(-1),
      ];
  }
}

function agree(one: string | undefined, other: string): boolean {
  const [a, b] = [parseClock(one ?? ""), parseClock(other)];
  return a !== null && b !== null && Math.abs(secondsBetween(a, b)) <= LEEWAY_S;
}

export const COMMUNICATION_RULES: Rule[] = [
  {
    id: "no-call-attention",
    category: "communication",
    severity: "minor",
    statement: "Call attention before any bell code that needs it.",
    should: "Ring one beat, and wait for it to be repeated.",
    source: SOURCES.block,
    done(event, { shift }) {
      const neighbour = blockNews(event, shift, "ahead", "no-call-attention");
      return neighbour ? `You rang a code to ${neighbour.name} without calling attention.` : null;
    },
  },
  {
    id: "wrong-repeat",
    category: "communication",
    severity: "minor",
    statement: "Repeat a bell code exactly.",
    should: "Count the beats. If you are unsure, wait for it to be rung again.",
    source: SOURCES.block,
    done(event, { shift }) {
      const neighbour = blockNews(event, shift, "rear", "wrongly-repeated");
      return neighbour ? `You answered ${neighbour.name} with a different code.` : null;
    },
  },
  {
    id: "wrongly-described",
    category: "communication",
    severity: "minor",
    statement: "Offer each train with its own code.",
    should:
      "Use the code that it was offered to you with. Ring 5-3 and then the right code to correct a mistake.",
    source: SOURCES.block,
    done(event, { shift }) {
      const neighbour =
        event.kind === "train" &&
        event.state === "left" &&
        shift.box.neighbours.find(({ name }) => name === event.place);
      const { going } = neighbour ? deskOf(shift.staff, neighbour) : {};
      const right = going && byKey(shift.scenario.services, going.train)?.bell.code;
      return going && right && going.code !== right
        ? `${headcodeOf(going.train)} was offered as ${going.code ?? "nothing"}, not ${right}.`
        : null;
    },
  },
  {
    id: "bell-unanswered",
    category: "communication",
    severity: "minor",
    statement: "Answer the bell promptly.",
    should: "Repeat each code as soon as it ends. Only an offer may be left unanswered.",
    source: SOURCES.assumed,
    seconds: 75,
    *owed({ shift }) {
      for (const neighbour of shift.box.neighbours) {
        const { asking, byTelephone } = deskOf(shift.staff, neighbour);
        if (asking && !byTelephone && asking.tries > 1)
          yield [neighbour.id, `${neighbour.name} was kept ringing.`];
      }
    },
  },
  {
    id: "telephone-unanswered",
    category: "communication",
    severity: "minor",
    statement: "Answer the telephone promptly.",
    should: "Answer as soon as the trains allow. It may be an emergency.",
    source: SOURCES.assumed,
    seconds: 80,
    owed: ({ shift }) =>
      shift.staff.state.telephone.ringing.map(
        ({ party, sinceTick }): Duty => [
          `${party.id} ${sinceTick}`,
          `A call went unanswered: ${party.name}.`,
        ],
      ),
  },
  {
    id: "no-repeat-back",
    category: "communication",
    severity: "major",
    statement: "Repeat back each message that you are given.",
    should: "Say it back before you hang up, so that the caller knows it was understood.",
    source: SOURCES.repeatBack,
    done: (event) =>
      event.kind === "not-repeated" && `You ended a call without repeating its message: ${event.place}.`,
  },
  {
    id: "wrong-repeat-confirmed",
    category: "communication",
    severity: "major",
    statement: "Check the repeat of each message that you give.",
    should: "Listen for the number. If it is wrong, say so and give the message again.",
    source: SOURCES.repeatBack,
    done(event, { shift }) {
      if (event.kind !== "said" || event.state !== "confirm") return null;
      const repeat = shift.events.findLast(({ kind }) => kind === "repeated");
      return (
        repeat?.kind === "repeated" &&
        repeat.about !== event.about &&
        `You said ${event.about}, they repeated ${repeat.about}, and you agreed.`
      );
    },
  },
  {
    id: "register-wrong",
    category: "procedure",
    severity: "minor",
    statement: "Write true times in the register.",
    should: "Write each time as it happens. To correct one, write it again.",
    source: SOURCES.assumed,
    seconds: 120,
    *owed(scene) {
      for (const [name, right, written] of entries(scene))
        if (written && !agree(right, written))
          yield [
            name,
            `The register has ${written} for ${name}, ${right ? `not ${right}` : "which has not happened"}.`,
          ];
    },
  },
  {
    id: "register-omitted",
    category: "procedure",
    severity: "minor",
    statement: "When keeping the register yourself, enter every time.",
    should: "Write each time as it happens.",
    source: SOURCES.assumed,
    seconds: 300,
    *owed(scene) {
      for (const [name, right, written] of entries(scene))
        if (right && !written) yield [name.split(",")[0] ?? name, `The register has no time for ${name}.`];
    },
  },
];
