import { contradictionsIn, immovableIn } from "../../checking/frame-problems.ts";
import { at, listed, unique } from "../../common/lists.ts";
import { InputError, type Source } from "../../input/input-error.ts";
import { LIMITS, tooMany } from "../../input/limits.ts";
import { BOX_FORMAT } from "../../layout/box/box-schema.ts";
import { readBox } from "../../layout/box/read-box.ts";
import type { Lock } from "../../layout/box/signalling.ts";
import { type Imported, idFrom, Notes, nameFromFile, yamlFile } from "../imported.ts";
import type { Condition, Held, LockingRule } from "./notation.ts";
import { type LeverRow, readLevers, readLockingTable } from "./read-table.ts";

const ENTRIES: Record<Held, string> = { reverse: "releasedBy", normal: "locks", "both-ways": "bothWays" };

function keyOf(when: readonly Condition[]): string {
  return when
    .map(({ lever, lie }) => lever + lie)
    .sort()
    .join();
}

/** A frame's lock belongs to a reversed lever, and names no lever twice. Gives the rule in that form, or what is wrong with it. */
function asTappet(rule: LockingRule): LockingRule[] | string {
  const when = rule.when.filter(
    (one, index, all) => all.findIndex(({ lever, lie }) => lever === one.lever && lie === one.lie) === index,
  );
  const others = when.filter(({ lever }) => lever !== rule.lever);
  const own = when.find(({ lever }) => lever === rule.lever);
  if (unique(when.map(({ lever }) => lever)).length < when.length) return "its conditions can never all hold";
  if (own?.lie === rule.held) return [];
  if (own && (rule.held === "both-ways" || others.length === 0)) return `lever ${rule.lever} locks itself`;
  const holder = others.find(({ lie }) => lie === "reverse");
  if (holder) return [{ ...rule, when: [holder, ...others.filter((other) => other !== holder)] }];
  if (rule.held === "reverse") return `it needs lever ${rule.lever} reversed with every lever normal`;
  if (rule.held === "both-ways")
    return "a lever that holds another both ways while it is normal cannot be modelled";
  const [{ lever } = at(others, 0), ...rest] = others;
  return [{ ...rule, lever, held: "reverse", when: [{ lever: rule.lever, lie: "reverse" }, ...rest] }];
}

function entryFor({ name, paint }: LeverRow, rules: readonly LockingRule[]): object {
  const locking = (some: readonly LockingRule[]): object =>
    Object.fromEntries(
      Object.entries(ENTRIES).flatMap(([held, entry]) => {
        const levers = unique(
          some
            .filter((rule) => rule.held === held)
            .map(({ lever }) => (/^\d+$/.test(lever) ? Number(lever) : lever)),
        );
        return levers.length > 0 ? [[entry, levers]] : [];
      }),
    );
  const conditional = unique(rules.filter(({ when }) => when.length > 1).map(({ when }) => keyOf(when))).map(
    (key) => {
      const alike = rules.filter(({ when }) => keyOf(when) === key);
      return {
        when: Object.fromEntries(
          at(alike, 0)
            .when.slice(1)
            .map(({ lever, lie }) => [lever, lie]),
        ),
        ...locking(alike),
      };
    },
  );
  return {
    name: name || undefined,
    paint,
    ...locking(rules.filter(({ when }) => when.length === 1)),
    conditional: conditional.length > 0 ? conditional : undefined,
  };
}

function leversOf(
  listing: readonly LeverRow[],
  rules: readonly LockingRule[],
  file: string,
  notes: Notes,
): LeverRow[] {
  const levers = new Map<string, LeverRow>();
  for (const lever of listing) {
    const first = levers.get(lever.id);
    if (first?.name && lever.name && first.name !== lever.name)
      notes.add("Levers that are described twice keep their first description", lever.id);
    levers.set(lever.id, { ...lever, name: first?.name || lever.name, paint: lever.paint ?? first?.paint });
  }
  const listedAll = levers.size > 0;
  for (const { when, lever, line } of rules) {
    for (const id of [lever, ...when.map((condition) => condition.lever)].filter(
      (each) => !levers.has(each),
    )) {
      if (listedAll)
        throw new InputError(`lever ${id} is named here, but is not in the list of levers`, file, line);
      levers.set(id, { id, name: `Lever ${id}`, paint: undefined });
    }
  }
  const excess = tooMany(levers.size, LIMITS.levers, "levers");
  if (excess) throw new InputError(excess, file);
  if (levers.size === 0) throw new InputError("the table names no levers", file);
  // With no name a lever is spare, which one that takes part in the locking is not.
  const locked = new Set(rules.flatMap((rule) => [rule, ...rule.when].map(({ lever }) => lever)));
  return [...levers.values()].map((lever) =>
    lever.name || !locked.has(lever.id) ? lever : { ...lever, name: `Lever ${lever.id}` },
  );
}

/** Whether a rule has the one lever released by the other, alone or as one of some alternatives. */
function answers({ when: [own, ...conditions], lever, held }: LockingRule, converse: LockingRule): boolean {
  const releasing = [lever, ...conditions.map((condition) => condition.lever)];
  return held === "reverse" && own?.lever === converse.when[0]?.lever && releasing.includes(converse.lever);
}

export function importLockingTable(source: Source, list?: Source): Imported {
  const notes = new Notes();
  const table = readLockingTable(source, notes);
  const unmatched = table.converses.filter(
    (converse) => !table.rules.some((rule) => answers(rule, converse)),
  );
  const written = [...table.rules, ...unmatched];
  const levers = leversOf(
    [...table.levers, ...(list ? readLevers(list, notes) : [])],
    written,
    source.file,
    notes,
  );
  const problems = unmatched.map(
    ({ line, lever, when }) =>
      `Line ${line} says that ${lever} releases ${when[0]?.lever}, whose own row does not say so. The lock was added.`,
  );
  const rules = written.flatMap((rule) => {
    const tappets = asTappet(rule);
    if (typeof tappets !== "string") return tappets;
    problems.push(`Line ${rule.line} was left out, in part: ${tappets}.`);
    return [];
  });
  notes.add("There is no track plan, so the levers work nothing but each other");
  const name = nameFromFile(source.file);
  const box = yamlFile(
    "box.yaml",
    {
      ...{
        format: BOX_FORMAT,
        id: idFrom(name).toLowerCase() || "frame",
        name,
        summary: "A lever frame, imported from its locking table.",
      },
      levers: Object.fromEntries(
        levers.map((lever) => [
          lever.id,
          entryFor(
            lever,
            rules.filter(({ when }) => when[0]?.lever === lever.id),
          ),
        ]),
      ),
    },
    ["levers"],
  );
  const frame = readBox(box).levers;
  const lines = new Map(rules.map(({ when, lever, held, line }) => [keyOf(when) + lever + held, line]));
  const lineOf = ({ when, lever, held }: Lock): string =>
    String(lines.get(keyOf(when.map((part) => ({ ...part, lever: part.lever.id }))) + lever.id + held));
  for (const { locks, text } of contradictionsIn(frame)) {
    const both = unique(locks.map(lineOf));
    problems.push(
      `${both.length > 1 ? `Lines ${listed(both)} contradict each other` : `Line ${both[0]} contradicts itself`}. ${text}`,
    );
  }
  return { box, scenarios: [], notes: notes.list(), problems: unique([...problems, ...immovableIn(frame)]) };
}
