import { FOOT_M, MPH_MPS } from "../../common/units.ts";
import type { YamlFile } from "../../input/yaml-file.ts";
import { OUTSIDE_M } from "../box/compile-track.ts";
import { fromOtherEnd, isEngine } from "./marshalling.ts";
import type { Stock } from "./scenario.ts";
import type { StockData } from "./stock-schema.ts";

type StockYaml = YamlFile<{ stock: Record<string, StockData> }>;

export function compileStocks(yaml: StockYaml): { id: string; stock: Stock }[] {
  return Object.entries(yaml.data.stock).map(([id, data]) => ({ id, stock: compileStock(yaml, id, data) }));
}

function compileStock(yaml: StockYaml, id: string, data: StockData): Stock {
  const vehicles: Stock["vehicles"] = [];
  const axles: Stock["axles"] = [];
  let lengthM = 0;
  data.vehicles.forEach((vehicle, row) => {
    const fail = (problem: string): never => yaml.fail(["stock", id, "vehicles", row], problem);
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
      vehicles.push({ kind: vehicle.kind, lengthM: feet * FOOT_M, pull: 0 });
      lengthM += feet * FOOT_M;
    }
    if (lengthM > OUTSIDE_M / 2) fail(`a train can be at most ${OUTSIDE_M / 2} m long`);
  });
  if (data.emergencyBrake < data.serviceBrake) {
    yaml.fail(["stock", id, "emergencyBrake"], "the emergency brake cannot be weaker than the service brake");
  }
  const engines = vehicles.filter(({ kind }) => kind === "unit" || isEngine({ kind }));
  // A train that is given as coaches alone is taken to be a multiple unit.
  const powered = engines.length > 0 ? engines : vehicles;
  for (const vehicle of powered) vehicle.pull = (data.acceleration * lengthM) / powered.length;
  return {
    vehicles,
    axles,
    turnedAxles: fromOtherEnd(axles, lengthM),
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
