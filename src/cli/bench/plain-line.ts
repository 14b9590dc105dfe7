import { YARD_M } from "../../common/units.ts";
import { BOX_FORMAT } from "../../layout/box/box-schema.ts";
import { SCENARIO_FORMAT } from "../../layout/scenario/scenario-schema.ts";
import type { Setup } from "../../shift/setup.ts";

/** Each copy is 100 km of double track with a signal every km, and 25 trains on each line that start 3 km apart. */

const BLOCKS = 100;
const TRAINS_EACH_WAY = 25;
const OVERLAP_YD = 200;

const UNIT = {
  vehicles: [{ kind: "unit", count: 10, feet: 65.6, bogieCentres: 46, wheelbase: 8 }],
  ...{ mph: 99.4, acceleration: 1, fullPowerMph: 35, serviceBrake: 0.9, emergencyBrake: 1.2, buildUp: 2 },
};

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const yardsIn = (km: number): number => Math.round((km * 1000) / YARD_M);

function lineOf(id: string, running: "down" | "up", row: number) {
  const along = (km: number, beyondYd = 0): number =>
    running === "down" ? yardsIn(km) + beyondYd : yardsIn(BLOCKS - km) - beyondYd;
  const posts = upTo(BLOCKS).slice(1);
  const joints = posts.flatMap((km) => [along(km), along(km, OVERLAP_YD)]);
  const starts = upTo(TRAINS_EACH_WAY).map((place) => ({ name: `${id}-${place}`, km: 1.4 + 3 * place }));
  return {
    lines: [
      [
        id,
        {
          ...{
            running,
            start: { at: 0, neighbour: "west" },
            end: { at: yardsIn(BLOCKS), neighbour: "east" },
          },
          tracks: Object.fromEntries([0, ...joints].map((yards) => [yards, `T-${id}-${yards}`])),
          draw: { 0: 40 * row },
        },
      ],
    ],
    signals: posts.map((km) => [
      `S-${id}-${km}`,
      { line: id, at: along(km), head: "4-aspect", worked: "automatic" },
    ]),
    places: starts.map(({ name, km }) => {
      const ends = [along(km - 0.21), along(km)];
      return [name, { name, kind: "standage", line: id, from: Math.min(...ends), to: Math.max(...ends) }];
    }),
    trains: starts.map(({ name }) => ({
      ...{ id: name, name, class: 1, stock: "unit" },
      stands: { at: name, facing: running },
      leaves: { to: running === "down" ? "east" : "west", line: id },
    })),
  };
}

export function plainLine(copies: number): Setup {
  const lines = upTo(2 * copies).map((row) => lineOf(`L${row}`, row % 2 === 0 ? "down" : "up", row));
  const gathered = (key: "lines" | "signals" | "places"): object =>
    Object.fromEntries(lines.flatMap<unknown[]>((line) => line[key]));
  const box = {
    ...{ format: BOX_FORMAT, id: "plain-line", name: "Plain line", speed: UNIT.mph },
    neighbours: { west: { name: "West" }, east: { name: "East" } },
    ...{ lines: gathered("lines"), signals: gathered("signals"), places: gathered("places") },
    diagram: { size: [2000, 80 * copies], columns: { 0: 0, [yardsIn(BLOCKS)]: 2000 } },
  };
  const scenario = {
    ...{ format: SCENARIO_FORMAT, box: box.id, name: "Ten minutes", start: "12:00", end: "12:10" },
    stock: { unit: UNIT },
    trains: lines.flatMap(({ trains }) => trains),
  };
  return {
    box: { file: "box.yaml", text: JSON.stringify(box) },
    scenario: { file: "plain-line.yaml", text: JSON.stringify(scenario) },
    seed: 1,
  };
}
