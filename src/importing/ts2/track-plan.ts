import { at, last } from "../../common/lists.ts";
import { MPH_MPS } from "../../common/units.ts";
import type { XY } from "../../layout/box/track.ts";
import { idFrom, idMaker, type Notes } from "../imported.ts";
import { type Chain, drawnEnds, MARGIN_YD, middleOf, type Piece } from "./chains.ts";
import type { Signalling } from "./signalling.ts";
import type { Simulation } from "./simulation.ts";

/** The lines, points, diamonds and track circuits of `box.yaml`. */

/** Assumed: how far a track circuit reaches from its points, where there is room. */
const POINTS_TRACK_YD = 40;
export const USUAL_SPEED_MPS = 20;
const FOULS_YD = MARGIN_YD / 2;

export interface ImportContext {
  simulation: Simulation;
  pieces: Map<string, Piece>;
  chains: Chain[];
  signalling: Signalling;
  notes: Notes;
  toPanel(spot: XY): [number, number];
}

/** Where a line leaves the area, and the last named track before it does. */
export interface WayOut {
  id: string;
  name: string;
  chain: Chain;
  side: 0 | 1;
  placeCode: string;
  trackCode: string;
}

export function placeName({ trackItems }: Simulation, code: string): string {
  for (const { __type__, placeCode, name } of trackItems.values())
    if (__type__ === "Place" && placeCode === code && name) return name;
  return code;
}

export function waysOut({ simulation, chains, signalling }: ImportContext): WayOut[] {
  const makeId = idMaker();
  return chains.flatMap((chain) =>
    ([0, 1] as const).flatMap((side) => {
      const inwards = side === 0 ? chain.pieces : chain.pieces.toReversed();
      const [end] = inwards;
      if (
        chain.joins[side] ||
        !end ||
        (signalling.signs.get(end)?.kind === "buffer" && end.forward === (side === 1))
      )
        return [];
      const { placeCode = "", trackCode = "" } =
        inwards.find(({ kind, item }) => kind === "line" && item.placeCode)?.item ?? {};
      const name =
        [placeName(simulation, placeCode), trackCode].filter(Boolean).join(" ") ||
        `the ${side ? "right" : "left"} end of ${chain.id}`;
      return {
        id: makeId(`to-${idFrom(`${placeCode || chain.id} ${trackCode}`)}`.toLowerCase()),
        name,
        chain,
        side,
        placeCode,
        trackCode,
      };
    }),
  );
}

/** Paired points share a number, unless some route needs them to differ. */
export function pointsNumbering({ pieces, signalling, notes }: ImportContext): (piece: Piece) => string {
  const makeId = idMaker();
  for (const { id } of signalling.signs.values()) makeId(id);
  const ids = new Map<Piece, string>();
  for (const piece of [...pieces.values()].filter(({ links }) => links.reverseTiId)) {
    const pair = pieces.get(piece.item.pairedTiId);
    const differ =
      pair &&
      signalling.leaps.some(
        ({ lies }) => lies.has(pair) && lies.has(piece) && lies.get(pair) !== lies.get(piece),
      );
    if (piece.item.pairedTiId && !pair?.links.reverseTiId)
      notes.add("Pairings with what is not a set of points were left out, at items", piece.id);
    if (differ) notes.add("Paired points that a route sets differently were parted", piece.id);
    const id =
      ids.get(piece) ?? makeId((idFrom(piece.item.name) || idFrom(piece.id)).replace(/^(?=\d*$)/, "P"));
    ids.set(piece, id);
    if (pair && !differ && (ids.get(pair) ?? id) !== id)
      notes.add("Points that are paired with more than one other set were parted", piece.id);
    if (pair?.links.reverseTiId && !differ && !ids.has(pair)) ids.set(pair, id);
  }
  return (piece) => ids.get(piece) ?? "";
}

export function diamondsOf({ pieces, notes }: ImportContext): [Piece, Piece][] {
  const used = new Map<Piece, Piece>();
  const diamonds: [Piece, Piece][] = [];
  for (const piece of pieces.values()) {
    const other = pieces.get(piece.item.conflictTiId);
    if (!piece.item.conflictTiId || (other && used.get(piece) === other)) continue;
    if (
      !other ||
      [piece, other].some((each) => each.kind !== "line" || used.has(each)) ||
      piece.chain === other.chain
    ) {
      notes.add("Conflicts that are not a plain crossing of two lines were left out, at items", piece.id);
      continue;
    }
    used.set(piece, other).set(other, piece);
    diamonds.push([piece, other]);
  }
  return diamonds;
}

/** AA, AB and so on, without the letters that look like figures. */
function trackName(number: number): string {
  const letters = "ABCDEFGHJKLMNPRSTUVWXYZ";
  const before = Math.floor(number / letters.length);
  return `${before < letters.length ? letters[before] : trackName(before - letters.length)}${letters[number % letters.length]}`;
}

/** A joint at each signal, and a track circuit of its own for each set of points and each diamond. */
function tracksOn(
  chain: Chain,
  { signalling }: ImportContext,
  crossings: ReadonlyMap<Piece, Piece>,
  nameFor: (owner?: Piece) => string,
): Record<number, string> {
  const marks = [
    { yards: chain.fromYd, owner: chain.joins[0] ?? undefined },
    ...chain.pieces.flatMap((piece) => {
      const owner = piece.links.reverseTiId ? piece : crossings.get(piece);
      return owner || (piece.kind === "signal" && signalling.signs.get(piece)?.kind !== "buffer")
        ? [{ yards: middleOf(piece), owner }]
        : [];
    }),
    { yards: chain.toYd, owner: chain.joins[1] ?? undefined },
  ];
  const tracks: Record<number, string> = {};
  marks.slice(1).forEach((to, index) => {
    const from = at(marks, index);
    const long = to.yards - from.yards > 3 * POINTS_TRACK_YD;
    tracks[from.yards] = nameFor(from.owner ?? (long ? undefined : to.owner));
    if (long && from.owner) tracks[from.yards + POINTS_TRACK_YD] = nameFor();
    if (to.owner && (long || from.owner))
      tracks[long ? to.yards - POINTS_TRACK_YD : Math.round((from.yards + to.yards) / 2)] = nameFor(to.owner);
  });
  return withoutRepeats(tracks);
}

function withoutRepeats<T>(profile: Record<number, T>): Record<number, T> {
  const knots = Object.entries(profile).sort(([a], [b]) => Number(a) - Number(b));
  return Object.fromEntries(knots.filter(([, value], index) => value !== knots[index - 1]?.[1]));
}

function drawingOf({ pieces, joins, fromYd, toYd }: Chain, { toPanel }: ImportContext): Record<number, XY> {
  const knots = pieces.flatMap((piece): [number, XY][] => {
    const [from, to] = drawnEnds(piece);
    return piece.kind === "line"
      ? [
          [piece.fromYd, from],
          [piece.toYd, to],
        ]
      : [[middleOf(piece), [(from[0] + to[0]) / 2, from[1]]]];
  });
  const endOf = (side: 0 | 1): XY => drawnEnds(joins[side] ?? (side ? last(pieces) : at(pieces, 0)))[side];
  return Object.fromEntries(
    [...knots, [fromYd, endOf(0)] as const, [toYd, endOf(1)] as const].map(([yards, spot]) => [
      yards,
      toPanel(spot),
    ]),
  );
}

export function speedLimitMph(metresASecond: number): number {
  return Math.max(1, Math.min(200, Math.round(metresASecond / MPH_MPS)));
}

export function lineEntries(
  context: ImportContext,
  exits: readonly WayOut[],
  diamonds: readonly [Piece, Piece][],
  pointsId: (piece: Piece) => string,
): object {
  const { simulation, chains, signalling, notes } = context;
  const crossings = new Map(diamonds.flatMap(([one, other]) => [[one, one] as const, [other, one] as const]));
  const names = new Map<Piece | number, string>();
  const nameFor = (owner: Piece | number = names.size): string =>
    names.get(owner) ?? (names.set(owner, trackName(names.size)).get(owner) as string);
  const placeSpeeds = new Map(
    [...simulation.trackItems.values()]
      .filter(({ __type__ }) => __type__ === "Place")
      .map(({ placeCode, maxSpeed }) => [placeCode, maxSpeed]),
  );
  const ways = new Map(chains.map((chain) => [chain, new Set<boolean>()]));
  for (const { piece, down } of signalling.leaps.flatMap(({ over }) => over))
    ways.get(piece.chain)?.add(down);
  for (const { piece, kind } of signalling.signs.values())
    if (kind === "stop") ways.get(piece.chain)?.add(piece.forward);

  return Object.fromEntries(
    chains.map((chain) => {
      const endAt = (side: 0 | 1): object => {
        const [join, yards] = [chain.joins[side], side ? chain.toYd : chain.fromYd];
        if (!join)
          return {
            at: yards,
            neighbour: exits.find((exit) => exit.chain === chain && exit.side === side)?.id,
          };
        return {
          at: yards,
          points: pointsId(join),
          on: join.chain.id,
          there: middleOf(join),
          facing: join.forward ? "down" : "up",
          fouls: FOULS_YD,
        };
      };
      const speeds = chain.pieces.map(({ id, item, fromYd }, index) => {
        const given = item.maxSpeed || (item.placeCode && placeSpeeds.get(item.placeCode));
        const mps = given || simulation.options.defaultMaxSpeed || USUAL_SPEED_MPS;
        if (Math.abs(speedLimitMph(mps) - mps / MPH_MPS) > 1)
          notes.add("Speeds were brought within 1 to 200 mph, at items", id);
        return [index ? fromYd : chain.fromYd, speedLimitMph(mps)];
      });
      const [only, other] = ways.get(chain) ?? [];
      const name = chain.pieces.find(({ kind, item }) => kind === "line" && item.trackCode)?.item.trackCode;
      const line = {
        name: name && `${name} line`,
        running: only === undefined || other !== undefined ? undefined : only ? "down" : "up",
        ...{ start: endAt(0), end: endAt(1), speeds: withoutRepeats(Object.fromEntries(speeds)) },
        ...{ tracks: tracksOn(chain, context, crossings, nameFor), draw: drawingOf(chain, context) },
      };
      return [chain.id, line];
    }),
  );
}

export function diamondEntries(diamonds: readonly [Piece, Piece][]): object[] {
  return diamonds.map(([one, other]) => ({
    lines: [one.chain.id, other.chain.id],
    at: middleOf(one),
    there: middleOf(other),
    fouls: FOULS_YD,
  }));
}
