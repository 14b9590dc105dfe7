import { at } from "../../common/lists.ts";
import { coupledStock, portionOf, turnedStock } from "../../layout/scenario/marshalling.ts";
import type { Stock } from "../../layout/scenario/scenario.ts";
import type { Railway } from "../railway.ts";
import { type Meeting, OTHER_OVERHANG_M } from "./accidents.ts";
import { axlesOf, setDown } from "./axles.ts";
import { takeOffTrack } from "./dividing.ts";
import { turnRound } from "./rolling.ts";
import { stockOf, type Train } from "./train.ts";

/** Vehicles are uncoupled and coupled where they stand. No axle moves, so no track circuit notices. */

function stockAsRunning(railway: Railway, train: Train): Stock {
  return train.turned ? turnedStock(stockOf(railway, train)) : stockOf(railway, train);
}

function makeUp(
  railway: Railway,
  train: Train,
  asRunning: Stock,
  axles: Parameters<typeof setDown>[2],
): void {
  train.stock = train.turned ? turnedStock(asRunning) : asRunning;
  train.aloneToM = 0;
  setDown(
    railway,
    train,
    axles.map((axle, position) => ({ ...axle, position })),
  );
  const under = Object.entries(train.roads).filter(([leg]) => axles.some((axle) => axle.leg === Number(leg)));
  train.roads = Object.fromEntries(under);
}

/** Keeps so many vehicles at the front, and gives the rest, which are left standing. */
export function uncouple(railway: Railway, train: Train, keep: number): Train {
  const [stock, axles] = [stockAsRunning(railway, train), axlesOf(railway, train)];
  const cut = axles.findIndex(({ vehicle }) => vehicle > keep);
  const rear: Train = {
    ...structuredClone(train),
    serial: railway.state.serials++,
    portion: "left",
    wheels: [],
  };
  Object.assign(rear.driver, {
    ...{
      duty: { kind: "stabled" },
      orders: [],
      resume: null,
      authority: null,
      sentOver: null,
      leaving: null,
    },
    plan: { stop: null, slow: null, rate: 0 },
  } satisfies Partial<Train["driver"]>);
  railway.state.trains.push(rear);
  makeUp(railway, rear, portionOf(stock, keep, stock.vehicles.length - keep), axles.slice(cut));
  makeUp(railway, train, portionOf(stock, 0, keep), axles.slice(0, cut));
  return rear;
}

/** The vehicles that a train has met become its front. */
export function couple(railway: Railway, train: Train, { other, gapM, way }: Meeting): void {
  if (way === "facing") turnRound(railway, other);
  const front = stockAsRunning(railway, other);
  const slackM = gapM + OTHER_OVERHANG_M - at(front.turnedAxles, 0).backM;
  const theirs = axlesOf(railway, other).map((axle) => ({
    ...axle,
    exitM: axle.exitM - other.odometerM + train.odometerM,
  }));
  const whole = coupledStock(front, stockAsRunning(railway, train), slackM);
  makeUp(railway, train, whole, [...theirs, ...axlesOf(railway, train)]);
  takeOffTrack(railway, other);
  train.speedMps = 0;
}
