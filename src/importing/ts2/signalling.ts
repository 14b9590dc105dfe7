import { at, last } from "../../common/lists.ts";
import { idFrom, idMaker, type Notes } from "../imported.ts";
import { type Chain, middleOf, type Piece, type Port, portTo } from "./chains.ts";
import type { Simulation } from "./simulation.ts";

/** TS2's signals as the nearest British kinds, and its routes as rows of a control table. */

interface SignalType {
  piece: Piece;
  id: string;
  kind: "buffer" | "fixed" | "stop";
  head: string;
}

/** A route from one signal to the next that faces the same way. */
interface SignalToSignal {
  from: SignalType;
  to: SignalType | Chain;
  over: { piece: Piece; down: boolean }[];
  lies: Map<Piece, "normal" | "reverse">;
  persistent: boolean;
}

export interface Signalling {
  signs: Map<Piece, SignalType>;
  leaps: SignalToSignal[];
}

function signalTypeOf(
  { signalLibrary: { signalTypes, signalAspects } }: Simulation,
  piece: Piece,
  id: string,
  notes: Notes,
): SignalType {
  const { signalType } = piece.item;
  const names = new Set(signalTypes.get(signalType)?.states.map(({ aspectName }) => aspectName));
  const aspects = [...names].flatMap((name) => signalAspects.get(name) ?? []);
  const stopping = aspects.filter(({ actions }) => {
    const [target, speed, wait] = actions[0] ?? [];
    return speed === 0 && target !== 2 && !wait;
  });
  const proceeding = aspects.length - stopping.length;
  const buffer =
    signalType === "BUFFER" || (aspects.length > 0 && aspects.every(({ lineStyle }) => lineStyle === 1));
  // Its end is a buffer stop only if there is no track beyond.
  const kind =
    buffer && !piece.links.nextTiId
      ? "buffer"
      : buffer || (aspects.length > 0 && proceeding === 0)
        ? "fixed"
        : "stop";
  const head = `${/^UK_([234])/.exec(signalType)?.[1] ?? (proceeding >= 3 ? 4 : 3)}-aspect`;
  if (!/^UK_|^BUFFER$/.test(signalType) && kind !== "buffer")
    notes.add(
      `Signal types shown as British ${kind === "fixed" ? "fixed reds" : `${head} colour lights`}`,
      signalType || "(none)",
    );
  return { piece, id, kind, head };
}

/** Follows the track from a signal to `end`, or with none to the next signal. Null if it never gets there. */
function walk(
  { signs }: Signalling,
  from: SignalType,
  end: Piece | null,
  directions: ReadonlyMap<string, number>,
): SignalToSignal[] | null {
  const start = (sign: SignalType): SignalToSignal => ({
    from: sign,
    to: sign,
    over: [],
    lies: new Map(),
    persistent: false,
  });
  const leaps = [start(from)];
  const seen = new Set<Piece>();
  let [here, port]: [Piece, Port] = [from.piece, "nextTiId"];
  for (let next = here.links[port]; next && !seen.has(next); next = here.links[port]) {
    const [leap, entered] = [last(leaps), portTo(next, here)];
    seen.add(next);
    here = next;
    port =
      entered !== "previousTiId"
        ? "previousTiId"
        : next.kind === "points" && directions.get(next.id)
          ? "reverseTiId"
          : "nextTiId";
    leap.over.push({ piece: next, down: (entered === "previousTiId") === next.forward });
    if (next.links.reverseTiId)
      leap.lies.set(next, entered === "reverseTiId" || port === "reverseTiId" ? "reverse" : "normal");
    const sign = entered === "previousTiId" ? signs.get(next) : undefined;
    if (!sign) continue;
    leap.to = sign.kind === "buffer" ? next.chain : sign;
    if (!end || next === end) return leaps;
    if (sign.kind !== "stop") return null;
    leaps.push(start(sign));
  }
  at(leaps, 0).to = here.chain;
  return end || here.links[port] ? null : leaps;
}

export function signallingOf(simulation: Simulation, pieces: Map<string, Piece>, notes: Notes): Signalling {
  const makeId = idMaker();
  const signs = new Map(
    [...pieces.values()]
      .filter(({ kind }) => kind === "signal")
      .map((piece) => [
        piece,
        signalTypeOf(
          simulation,
          piece,
          makeId(idFrom(piece.item.name).replace(/^line-/i, "") || `S${idFrom(piece.id)}`),
          notes,
        ),
      ]),
  );
  for (const { piece, id, kind } of signs.values())
    if (kind !== "buffer" && piece.item.name && piece.item.name !== id)
      notes.add("Signals were renamed", `${piece.item.name} to ${id}`);
  const signalling: Signalling = { signs, leaps: [] };
  const known = new Map<string, SignalToSignal>();
  const add = (leap: SignalToSignal, route: string): void => {
    const same = known.get(`${leap.from.id} ${leap.to.id}`);
    if (!same) known.set(`${leap.from.id} ${leap.to.id}`, leap);
    else if (same.over.some(({ piece }, index) => piece !== leap.over[index]?.piece))
      notes.add("A second way between two signals was left out, in routes", route);
    else same.persistent ||= leap.persistent;
  };
  for (const [id, { beginSignal, endSignal, directions, initialState }] of simulation.routes) {
    const [begin, end] = [pieces.get(beginSignal), pieces.get(endSignal)];
    const from = begin && signs.get(begin);
    const leaps = from?.kind === "stop" && end ? walk(signalling, from, end, directions) : null;
    const passed = new Map(leaps?.flatMap(({ lies }) => [...lies].map(([piece, lie]) => [piece.id, lie])));
    if (leaps && [...directions].some(([points, way]) => passed.get(points) !== (way ? "reverse" : "normal")))
      notes.add("Directions for points that a route does not pass that way were left out, in routes", id);
    if (from?.kind !== "stop")
      notes.add("Routes that do not begin at a signal that can clear were left out", id);
    else if (!leaps) notes.add("Routes that do not reach their end signal were left out", id);
    else if (leaps.length > 1) notes.add("Routes past other signals were cut at each", id);
    if (initialState > 0)
      notes.add(
        "Routes are not set at the start. One that was persistent is automatic, or has an auto button",
      );
    for (const leap of leaps ?? []) add({ ...leap, persistent: initialState === 2 }, id);
  }
  const routed = new Set([...known.values()].map(({ from }) => from));
  for (const sign of [...signs.values()].filter((each) => each.kind === "stop" && !routed.has(each))) {
    const [leap] = walk(signalling, sign, null, new Map()) ?? [];
    notes.add(
      `Signals that begin no route ${leap ? "were given one straight on" : "and lead nowhere are fixed at danger"}`,
      sign.id,
    );
    if (leap) add({ ...leap, persistent: true }, "");
    else sign.kind = "fixed";
  }
  signalling.leaps = [...known.values()];
  return signalling;
}

/** A signal works by itself if its one route was always set, has no points or crossing, and is never run the other way. */
export function signalEntries(
  { signs, leaps }: Signalling,
  pointsId: (piece: Piece) => string,
  crossed: ReadonlySet<Piece>,
): { signals: object; routes: object[] } {
  const ways = new Set(leaps.flatMap(({ over }) => over.map(({ piece, down }) => `${down} ${piece.id}`)));
  const signals = [...signs.values()]
    .filter(({ kind }) => kind !== "buffer")
    .map((sign) => {
      const { piece, id, head, kind } = sign;
      const own = leaps.filter(({ from }) => from === sign);
      const plain =
        own.length === 1 &&
        own.every(
          ({ lies, over, persistent }) =>
            persistent &&
            lies.size === 0 &&
            over.every((on) => !crossed.has(on.piece) && !ways.has(`${!on.down} ${on.piece.id}`)),
        );
      const worked = kind === "fixed" ? "fixed" : plain ? "automatic" : undefined;
      const autoButton = (!worked && own.some(({ persistent }) => persistent)) || undefined;
      return [
        id,
        {
          line: piece.chain.id,
          at: middleOf(piece),
          facing: piece.forward ? "down" : "up",
          head,
          worked,
          autoButton,
          overlap: 0,
        },
      ];
    });
  const routes = leaps.map(({ from, to, lies }) => ({
    from: from.id,
    to: to.id,
    via:
      lies.size > 0 ? Object.fromEntries([...lies].map(([piece, lie]) => [pointsId(piece), lie])) : undefined,
    flank: {},
  }));
  return { signals: Object.fromEntries(signals), routes };
}
