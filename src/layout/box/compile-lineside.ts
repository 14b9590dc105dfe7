import { ticksIn, YARD_M } from "../../common/units.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxYaml, CrossingData, SpotData } from "./box-schema.ts";
import type { Crossing, CrossingApproach } from "./crossing.ts";
import { ROADWAY_YD } from "./line-cuts.ts";
import type { Signal } from "./signalling.ts";
import type { Fitting, Leg, Treadle } from "./track.ts";
import { legArriving, within } from "./yardage.ts";

/** Treadles, detonator placers and level crossings. */

function fit(yaml: BoxYaml, plan: TrackPlan, fitting: Fitting, spot: SpotData, path: Path): Leg[] {
  const line = yaml.find(plan.lines, spot.line, "line", [...path, "line"]);
  const ways = line.running === "both" ? (["down", "up"] as const) : [line.running];
  return ways.map((way) => {
    const leg =
      legArriving(line, spot.at, way) ?? yaml.fail([...path, "at"], `${spot.at} yd is not within ${line.id}`);
    leg.fittings.push(fitting);
    return leg;
  });
}

export function fitTrackside(yaml: BoxYaml, plan: TrackPlan): void {
  for (const [id, spot] of Object.entries(yaml.data.treadles)) {
    const treadle: Treadle = { kind: "treadle", index: plan.treadles.length, id, legs: [] };
    treadle.legs = fit(yaml, plan, treadle, spot, ["treadles", id]);
    plan.treadles.push(treadle);
  }
  for (const [id, spot] of Object.entries(yaml.data.detonators)) {
    const placer: TrackPlan["placers"][number] = {
      kind: "placer",
      index: plan.placers.length,
      id,
      legs: [],
      lever: null,
    };
    placer.legs = fit(yaml, plan, placer, spot, ["detonators", id]);
    plan.placers.push(placer);
  }
}

export function compileCrossings(yaml: BoxYaml, plan: TrackPlan, signals: Signal[]): Crossing[] {
  return Object.entries(yaml.data.crossings).map(([id, data], index) => {
    const path = ["crossings", id];
    const { amber, red, lowering, raising, alarm } = data.seconds;
    const crossing: Crossing = {
      kind: "crossing",
      index,
      id,
      name: data.name,
      lines: data.lines.map((lineId) => {
        const line = yaml.find(plan.lines, lineId, "line", [...path, "lines"]);
        const segments = within(line, [data.at - ROADWAY_YD, data.at + ROADWAY_YD]);
        const lengthM = segments.reduce((sum, segment) => sum + segment.lengthM, 0);
        if (lengthM < ROADWAY_YD * YARD_M)
          yaml.fail([...path, "at"], `${data.at} yd is not within ${line.id}`);
        return { line, segments };
      }),
      ticks: {
        amber: ticksIn(amber),
        red: ticksIn(red),
        lowering: ticksIn(lowering),
        raising: ticksIn(raising),
        alarm: ticksIn(alarm),
      },
      carsPerHour: data.carsPerHour,
      approaches: data.approaches.map((approach, row) =>
        approachOf(yaml, plan, signals, approach, [...path, "approaches", row]),
      ),
    };
    if (crossing.approaches.filter(({ stopping }) => stopping).length > 1) {
      yaml.fail([...path, "approaches"], "only one approach can have stopping controls");
    }
    for (const { stopping } of crossing.approaches) if (stopping) stopping.signal.crossing = crossing;
    return crossing;
  });
}

function approachOf(
  yaml: BoxYaml,
  plan: TrackPlan,
  signals: Signal[],
  data: CrossingData["approaches"][number],
  path: Path,
): CrossingApproach {
  const treadle = (id: string): Treadle => yaml.find(plan.treadles, id, "treadle", path);
  const { stopping } = data;
  return {
    warning: treadle(data.warning),
    strikeIn: treadle(data.strikeIn),
    track: data.track ? yaml.find(plan.tracks, data.track, "track circuit", [...path, "track"]) : null,
    strikeOut: treadle(data.strikeOut),
    stopping: stopping
      ? {
          treadle: treadle(stopping.treadle),
          delayTicks: ticksIn(stopping.delay),
          signal: yaml.find(signals, stopping.signal, "signal", [...path, "stopping"]),
          heldTicks: ticksIn(stopping.held),
          downTicks: ticksIn(stopping.barriersDown),
          overrun: treadle(stopping.overrun),
        }
      : null,
  };
}
