import { z } from "zod";
import { distance, idKey, mph, seconds, word } from "../../input/fields.ts";

const feet = distance(z.number().positive().max(200), "feet");
const rate = z.number().min(0.01).max(3);

const vehicle = z.strictObject({
  kind: word("steam", "diesel", "unit", "coach", "wagon", "van"),
  count: z.int().min(1).max(200).default(1),
  feet,
  bogieCentres: feet.optional(),
  wheelbase: feet,
  axles: z.int().min(2).max(8).default(2),
});

const stock = z.strictObject({
  vehicles: z.array(vehicle).min(1),
  mph,
  acceleration: z.union([z.literal(0), rate], { error: "must be 0, or between 0.01 and 3" }),
  fullPowerMph: mph,
  serviceBrake: rate,
  emergencyBrake: rate,
  buildUp: seconds.min(0.1),
  electric: z.boolean().default(false),
});

/** Kinds of train. A box has its usual ones, and a scenario can add to them. */
export const stocks = z.record(idKey, stock).default({});

export type StockData = z.output<typeof stock>;
