import { at, last } from "../../common/lists.ts";
import { YARD_M } from "../../common/units.ts";
import { InputError } from "../../input/input-error.ts";
import type { XY } from "../../layout/box/track.ts";
import type { Notes } from "../imported.ts";
import type { Item, Simulation } from "./simulation.ts";

/** TS2's linked items, strung into lines that run straight through points and end at their reverse legs. */

export type Port = "previousTiId" | "nextTiId" | "reverseTiId";

export interface Piece {
  id: string;
  item: Item;
  kind: "line" | "points" | "signal";
  links: Partial<Record<Port, Piece>>;
  chain: Chain;
  /** Its previous end comes first along the chain. */
  forward: boolean;
  fromYd: number;
  toYd: number;
}

export interface Chain {
  id: string;
  pieces: Piece[];
  /** The points whose reverse leg it starts and ends at. */
  joins: [Piece | null, Piece | null];
  fromYd: number;
  toYd: number;
}

/** Points and signals have no length in TS2. Here each has this much on every side, so that its track circuit cannot lose a train. */
export const MARGIN_YD = 4;

const KINDS: Record<string, Piece["kind"]> = {
  LineItem: "line",
  InvisibleLinkItem: "line",
  PointsItem: "points",
  SignalItem: "signal",
};
const PORTS: Port[] = ["previousTiId", "nextTiId", "reverseTiId"];

const OTHER_TYPES = ["EndItem", "Place", "PlatformItem", "TextItem"];

function portsOf({ __type__ }: Item): Port[] {
  const kind = Object.hasOwn(KINDS, __type__) && KINDS[__type__];
  return PORTS.slice(0, kind === "points" ? 3 : kind ? 2 : Number(__type__ === "EndItem"));
}

export function middleOf({ fromYd, toYd }: Piece): number {
  return Math.round((fromYd + toYd) / 2);
}

export function portTo(piece: Piece, other: Piece): Port | undefined {
  return PORTS.find((port) => piece.links[port] === other);
}

/** Where each end of a piece is drawn, in the chain's order. */
export function drawnEnds({ item: { x, y, xf, yf, reverse }, kind, forward }: Piece): [XY, XY] {
  const far: XY = kind === "line" ? [xf, yf] : kind === "signal" ? [x + (reverse ? -10 : 10), y] : [x, y];
  return forward ? [[x, y], far] : [far, [x, y]];
}

function linkedPieces({ trackItems }: Simulation, notes: Notes): Map<string, Piece> {
  const pieces = new Map<string, Piece>();
  for (const [id, item] of trackItems) {
    const kind = Object.hasOwn(KINDS, item.__type__) ? KINDS[item.__type__] : undefined;
    if (kind) pieces.set(id, { id, item, kind, links: {}, forward: true, fromYd: 0, toYd: 0 } as Piece);
    else if (!OTHER_TYPES.includes(item.__type__)) notes.add("Items of an unknown type were left out", id);
    if (kind === "line" && item.realLength <= 0)
      notes.add("Lines with no length were made as short as can be, at items", id);
  }
  for (const [id, item] of trackItems) {
    for (const port of portsOf(item)) {
      const [otherId, other] = [item[port], trackItems.get(item[port])];
      const once = (from: Item, toId: string): boolean =>
        portsOf(from).filter((each) => from[each] === toId).length === 1;
      const [piece, joined] = [pieces.get(id), pieces.get(otherId)];
      if (!otherId) {
        if (piece && item.signalType !== "BUFFER")
          notes.add("Track that stops with no end item ends there, at items", id);
      } else if (!other) notes.add("Links to items that are not there were cut", `${id} to ${otherId}`);
      else if (other === item || !once(other, id) || !once(item, otherId))
        notes.add("Links that were not returned were cut", `${id} to ${otherId}`);
      else if (piece && joined) piece.links[port] = joined;
    }
  }
  return pieces;
}

/** Only track that is joined to some signal can be worked. */
function signalled(pieces: Map<string, Piece>, notes: Notes): Map<string, Piece> {
  const kept = new Set([...pieces.values()].filter(({ kind }) => kind === "signal"));
  for (const piece of kept) for (const other of Object.values(piece.links)) kept.add(other);
  for (const piece of pieces.values())
    if (!kept.has(piece)) notes.add("Track that is joined to no signal was left out, at items", piece.id);
  return new Map([...pieces].filter(([, piece]) => kept.has(piece)));
}

/** From a piece outwards by one port, to the end of its chain. */
function runFrom(start: Piece, port: Port, file: string): { run: Piece[]; join: Piece | null } {
  const run: Piece[] = [];
  for (let [here, next] = [start, start.links[port]]; next; ) {
    const entered = portTo(next, here);
    if (entered === "reverseTiId") return { run, join: next };
    if (next === start)
      throw new InputError(`the track through item ${start.id} is a circle, which cannot be modelled`, file);
    next.forward = (entered === "previousTiId") === (port === "nextTiId");
    run.push(next);
    [here, next] = [next, next.links[entered === "previousTiId" ? "nextTiId" : "previousTiId"]];
  }
  return { run, join: null };
}

function chainThrough(piece: Piece, file: string): Chain {
  const [back, on] = [runFrom(piece, "previousTiId", file), runFrom(piece, "nextTiId", file)];
  const chain: Chain = {
    id: "",
    pieces: [...back.run.reverse(), piece, ...on.run],
    joins: [back.join, on.join],
    fromYd: 0,
    toYd: 0,
  };
  // Yardage runs from left to right.
  if (drawnEnds(at(chain.pieces, 0))[0][0] > drawnEnds(last(chain.pieces))[1][0]) {
    for (const each of chain.pieces.reverse()) each.forward = !each.forward;
    chain.joins.reverse();
  }
  for (const each of chain.pieces) each.chain = chain;
  return chain;
}

function measure(chain: Chain, crossed: ReadonlySet<string>): void {
  let yards = chain.joins[0] ? MARGIN_YD : 0;
  for (const piece of chain.pieces) {
    const leastYd = (piece.kind === "line" && !crossed.has(piece.id) ? 1 : 2) * MARGIN_YD;
    piece.fromYd = yards;
    yards += Math.max(leastYd, piece.kind === "line" ? Math.round(piece.item.realLength / YARD_M) : 0);
    piece.toYd = yards;
  }
  chain.toYd = yards + (chain.joins[1] ? MARGIN_YD : 0);
}

/** Shifts each chain to agree with one that it joins, so that the debrief can draw them side by side. */
function align(chains: readonly Chain[]): void {
  const placed = new Set<Chain>();
  const place = (chain: Chain, byYd: number): void => {
    if (placed.has(chain)) return;
    placed.add(chain);
    for (const part of [chain, ...chain.pieces])
      Object.assign(part, { fromYd: part.fromYd + byYd, toYd: part.toYd + byYd });
  };
  const meetings = new Map<Chain, { branch: Chain; join: Piece; end: "fromYd" | "toYd" }[]>(
    chains.map((chain) => [chain, []]),
  );
  for (const branch of chains) {
    branch.joins.forEach((join, side) => {
      for (const chain of join ? [branch, join.chain] : [])
        meetings.get(chain)?.push({ branch, join: join as Piece, end: side ? "toYd" : "fromYd" });
    });
  }
  for (const first of chains.toSorted((a, b) => b.toYd - a.toYd).filter((chain) => !placed.has(chain))) {
    const group = new Set(placed.has(first) ? [] : [first]);
    place(first, 0);
    for (const chain of group) {
      for (const { branch, join, end } of meetings.get(chain) ?? []) {
        const other = branch === chain ? join.chain : branch;
        place(other, (middleOf(join) - branch[end]) * (other === branch ? 1 : -1));
        group.add(other);
      }
    }
  }
}

export function chainsOf(
  simulation: Simulation,
  file: string,
  notes: Notes,
): { pieces: Map<string, Piece>; chains: Chain[] } {
  const pieces = signalled(linkedPieces(simulation, notes), notes);
  if (pieces.size === 0) throw new InputError("this simulation has no signals", file);
  const chains: Chain[] = [];
  for (const piece of pieces.values()) {
    if (!piece.chain) chains.push(chainThrough(piece, file));
    const other = piece.links.reverseTiId;
    if (
      other?.links.reverseTiId === piece &&
      (piece.item.x - other.item.x || (piece.id < other.id ? -1 : 1)) < 0
    )
      chains.push({ id: "", pieces: [], joins: [piece, other], fromYd: 0, toYd: 0 });
  }
  const crossed = new Set(
    [...pieces.values()].flatMap(({ id, item }) => (item.conflictTiId ? [id, item.conflictTiId] : [])),
  );
  chains.forEach((chain, index) => {
    chain.id = `line-${index + 1}`;
    measure(chain, crossed);
  });
  align(chains);
  return { pieces, chains };
}
