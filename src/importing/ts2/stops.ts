import { YARD_M } from "../../common/units.ts";
import { idFrom, idMaker } from "../imported.ts";
import type { Piece } from "./chains.ts";
import type { Simulation, SimulationTrain } from "./simulation.ts";
import { figureOf } from "./stock.ts";
import { appearsAfterS } from "./times.ts";
import { type ImportContext, placeName, type WayOut } from "./track-plan.ts";

/** Somewhere that trains call, or that one `train` stands at the start. */
export interface Stop {
  id: string;
  piece: Piece;
  fromYd: number;
  toYd: number;
  train?: SimulationTrain;
}

export function typeOf(
  { trainTypes, services }: Simulation,
  { trainTypeCode, serviceCode }: SimulationTrain,
): string {
  return trainTypes.has(trainTypeCode) ? trainTypeCode : (services.get(serviceCode)?.plannedTrainType ?? "");
}

/** The piece that a train's head is on, and whether it faces down the line. */
export function headOf(
  pieces: ImportContext["pieces"],
  { trainHead: { trackItem, previousTI } }: SimulationTrain,
): { piece: Piece; down: boolean } | null {
  const piece = pieces.get(trackItem);
  return piece ? { piece, down: (piece.item.previousTiId === previousTI) === piece.forward } : null;
}

/** The way in behind a train, if there is only plain line between. */
export function wayInOf(
  exits: readonly WayOut[],
  { piece, down }: { piece: Piece; down: boolean },
): WayOut | undefined {
  const { pieces } = piece.chain;
  const behind = down ? pieces.slice(0, pieces.indexOf(piece)) : pieces.slice(pieces.indexOf(piece) + 1);
  return behind.some(({ links }) => links.reverseTiId)
    ? undefined
    : exits.find(({ chain, side }) => chain === piece.chain && side === (down ? 0 : 1));
}

export function stopsOf({ simulation, pieces }: ImportContext, exits: readonly WayOut[]): Stop[] {
  const makeId = idMaker();
  const called = new Set(
    [...simulation.services.values()].flatMap(({ lines }) =>
      lines.filter(({ mustStop }) => mustStop).map(({ placeCode }) => placeCode),
    ),
  );
  const stops: Stop[] = [...pieces.values()]
    .filter(({ kind, item }) => kind === "line" && item.placeCode && called.has(item.placeCode))
    .map((piece) => ({
      id: makeId(idFrom(`${piece.item.placeCode} ${piece.item.trackCode}`) || "place"),
      piece,
      fromYd: piece.fromYd,
      toYd: piece.toYd,
    }));
  for (const train of simulation.trains) {
    const [head, type] = [headOf(pieces, train), simulation.trainTypes.get(typeOf(simulation, train))];
    if (!head || !type || wayInOf(exits, head) || appearsAfterS(simulation, train) > 0) continue;
    const { piece, down } = head;
    const yards = Math.ceil(figureOf(type, "length") / YARD_M);
    const [fromYd, toYd] = down ? [piece.toYd - yards, piece.toYd] : [piece.fromYd, piece.fromYd + yards];
    const taken = stops.some(
      (other) =>
        other.train && other.piece.chain === piece.chain && other.fromYd < toYd && other.toYd > fromYd,
    );
    if (piece.kind === "line" && fromYd >= piece.chain.fromYd && toYd <= piece.chain.toYd && !taken)
      stops.push({ id: makeId("stand"), piece, fromYd, toYd, train });
  }
  return stops;
}

export function placeEntries(simulation: Simulation, stops: readonly Stop[]): object {
  return Object.fromEntries(
    stops.map(({ id, piece: { item, chain }, fromYd, toYd, train }) => {
      const station = placeName(simulation, item.placeCode);
      const name = `${[station, item.trackCode].filter(Boolean).join(" ") || chain.id} ${train ? "starting place" : "platform"}`;
      return [id, { name, station: train ? undefined : station, line: chain.id, from: fromYd, to: toYd }];
    }),
  );
}
