import { REGISTER_COLUMNS } from "../../../commands/command.ts";
import { parseClock, secondsBetween } from "../../../common/clock.ts";
import { registerOf, trueRegisterOf } from "../../../presenting/register.ts";
import type { Checks, Evidence } from "../check.ts";

/** A minute either way is a matter of rounding. */
const LEEWAY_S = 60;

/** Each time that the register should hold, beside the last one written there. */
function* entries({
  shift,
  notes,
}: Evidence): Generator<[name: string, right: string | undefined, written: string | undefined]> {
  if (!notes.registerByHand) return;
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

export const REGISTER_CHECKS: Checks<"register-wrong" | "register-omitted"> = {
  "register-wrong": {
    *owed(evidence) {
      for (const [name, right, written] of entries(evidence)) {
        const about = `The register has ${written} for ${name}, ${right ? `not ${right}` : "which has not happened"}.`;
        if (written && !agree(right, written)) yield { key: name, about, subject: "It", deed: "corrected" };
      }
    },
  },
  "register-omitted": {
    *owed(evidence) {
      for (const [name, right, written] of entries(evidence))
        if (right && !written)
          yield { key: name.split(",")[0] ?? name, subject: `The time for ${name},`, deed: "entered" };
    },
  },
};
