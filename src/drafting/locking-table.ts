import { at, present, unique } from "../common/lists.ts";
import type { Box } from "../layout/box/box.ts";
import type { Lever, Lock } from "../layout/box/signalling.ts";
import type { TableView } from "../presenting/views/workshop-view.ts";
import { electricLockText } from "../presenting/words/names.ts";

/** `5`, or `(5 w 7R)` if the lock has conditions. */
function entry({ id }: Lever, { when: [, ...conditions] }: Lock): string {
  const lies = conditions.map(({ lever, lie }) => lever.id + (lie === "normal" ? "N" : "R"));
  return lies.length > 0 ? `(${id} w ${lies.join(" ")})` : id;
}

function electricLocks({ tracksClear, tracksOccupied, lineClear, anyOf, backLock, works }: Lever): string {
  const tracks = unique([...(works.kind === "points" ? works.points.lockedBy : []), ...tracksClear]);
  const names = (some: readonly { id: string }[]): string => some.map(({ id }) => id).join(", ");
  return [
    tracks.length > 0 ? `${names(tracks)} clear` : null,
    tracksOccupied.length > 0 ? `${names(tracksOccupied)} occupied` : null,
    lineClear && `Line Clear from ${lineClear.name}`,
    anyOf.length > 0 ? anyOf.map(electricLockText).join(", or ") : null,
    backLock && (backLock.kind === "check" ? "check lock" : `back lock by ${names(backLock.tracks)}`),
  ]
    .filter(present)
    .join("; ");
}

function rowOf(lever: Lever): string[] {
  const holderOf = ({ when }: Lock): Lever => at(when, 0).lever;
  const sides = (held: Lock["held"], own: boolean): [Lever, Lock][] =>
    lever.locks
      .filter((lock) => lock.held === held && (own ? holderOf(lock) : lock.lever) === lever)
      .map((lock) => [own ? lock.lever : holderOf(lock), lock]);
  const cell = (locks: [Lever, Lock][]): string =>
    unique(
      locks
        .sort(([a, first], [b, second]) => first.when.length - second.when.length || a.index - b.index)
        .map((pair) => entry(...pair)),
    ).join(", ");
  return [
    lever.id,
    lever.name,
    cell(sides("reverse", true)),
    cell([...sides("normal", true), ...sides("normal", false)]),
    cell(sides("both-ways", true)),
    cell(sides("reverse", false)),
    lever.sequential.map(({ id }) => id).join(", "),
    electricLocks(lever),
  ];
}

/** As a frame's table is printed, with each converse written out. */
export function lockingTable({ name, levers }: Box): TableView {
  return {
    title: `${name}: locking table`,
    headings: [
      ...["No.", "Description", "Released by", "Locks normal", "Locks both ways", "Releases"],
      ...["Sequential", "Electric locks"],
    ],
    rows: levers.map(rowOf),
    key: "(5 w 7R) means 5, when 7 is reversed. A lever can be pulled only while those under Sequential are normal.",
  };
}
