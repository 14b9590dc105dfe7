import { FOOT_M, MPH_MPS } from "../../common/units.ts";
import type { Paper } from "../../input/yaml-file.ts";
import { OUTSIDE_M } from "../box/compile-track.ts";
import type { Stock } from "./scenario.ts";
import type { StockData } from "./stock-schema.ts";

type StockPaper = Paper<{ stock: Record<string, StockData> }>;

export function compileStocks(paper: StockPaper): { id: string; stock: Stock }[] {
  return Object.entries(paper.data.stock).map(([id, data]) => ({ id, stock: compileStock(paper, id, data) }));
}

function compileStock(paper: StockPaper, id: string, data: StockData): Stock {
  const vehicles: Stock["vehicles"] = [];
  const axles: Stock["axles"] = [];
  let lengthM = 0;
  data.vehicles.forEach((vehicle, row) => {
    const fail = (problem: string): never => paper.fail(["stock", id, "vehicles", row], problem);
    const { feet, bogieCentres, wheelbase } = vehicle;
    if ((bogieCentres ?? 0) + wheelbase >= feet) fail("its wheels would stick out beyond its ends");
    if (bogieCentres !== undefined && bogieCentres <= wheelbase) fail("its bogies would overlap");
    const centres =
      bogieCentres === undefined ? [feet / 2] : [(feet - bogieCentres) / 2, (feet + bogieCentres) / 2];
    for (let made = 0; made < vehicle.count; made++) {
      for (const centre of centres) {
        for (let axle = 0; axle < vehicle.axles; axle++) {
          const backFt = centre + wheelbase * (axle / (vehicle.axles - 1) - 0.5);
          axles.push({ vehicle: vehicles.length + 1, backM: lengthM + backFt * FOOT_M });
        }
      }
      vehicles.push({ kind: vehicle.kind, lengthM: feet * FOOT_M });
      lengthM += feet * FOOT_M;
    }
    if (lengthM > OUTSIDE_M / 2) fail(`a train can be at most ${OUTSIDE_M / 2} m long`);
  });
  if (data.emergencyBrake < data.serviceBrake) {
    paper.fail(
      ["stock", id, "emergencyBrake"],
      "the emergency brake cannot be weaker than the service brake",
    );
  }
  return {
    vehicles,
    axles,
    turnedAxles: axles
      .toReversed()
      .map(({ vehicle, backM }) => ({ vehicle: vehicles.length + 1 - vehicle, backM: lengthM - backM })),
    lengthM,
    topSpeedMps: data.mph * MPH_MPS,
    acceleration: data.acceleration,
    fullPowerMps: data.fullPowerMph * MPH_MPS,
    serviceBrake: data.serviceBrake,
    emergencyBrake: data.emergencyBrake,
    buildUpS: data.buildUp,
    electric: data.electric,
  };
}
