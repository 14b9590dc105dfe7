import { at, listed } from "../../common/lists.ts";
import { restingAspect } from "../../layout/box/signalling.ts";
import type { GroundPlan, GroundView, TrainOnGround } from "../../presenting/views/debrief-view.ts";

/** The picture of the ground, for someone who cannot see it. Whatever is amiss comes first. */
export function groundInWords(plan: GroundPlan, ground: GroundView): string {
  const misled = plan.tracks.flatMap((id, index) => {
    if (ground.wheels[index] === ground.shown[index]) return [];
    return ground.wheels[index]
      ? `${id} shows clear with a train on it.`
      : `${id} shows occupied with no train on it.`;
  });
  const points = plan.points.flatMap((id, index) => {
    const { note } = at(ground.points, index);
    return ["normal", "normal, bolted"].includes(note) ? [] : `Points ${id}: ${note}.`;
  });
  const signals = plan.signals.flatMap(({ id, role }, index) => {
    const aspect = at(ground.aspects, index);
    const resting = aspect === restingAspect({ role });
    return resting ? [] : `Signal ${id}: ${aspect.replace("-", " ")}.`;
  });
  return [
    ...misled,
    ...ground.obstacles.map(({ what }) => `On the line: ${what.replace("-", " ")}.`),
    ...(ground.trains.length > 0 ? ground.trains.flatMap(trainWords) : ["There are no trains."]),
    ...ground.crossings.map(({ phase }) => `The level crossing ${CROSSING[phase]}.`),
    ...points,
    ...signals,
    "All other points are normal, and all other signals are on.",
  ].join(" ");
}

const CROSSING = {
  open: "is open to the road",
  amber: "shows amber to the road",
  red: "shows red to the road",
  lowering: "is lowering its barriers",
  down: "has its barriers down",
  raising: "is raising its barriers",
};

function trainWords({ id, speedMph, line, signal, vehicles }: TrainOnGround): string[] {
  const doing = speedMph > 0 ? `is doing ${speedMph} mph` : "is standing";
  const derailed = vehicles.filter((vehicle) => vehicle.derailed).map(({ number }) => String(number));
  return [
    `${id} ${doing} on the ${line}${signal ? `, ${signal.yards} yards from signal ${signal.id}` : ""}.`,
    ...(derailed.length > 0
      ? [`Derailed: vehicle${derailed.length > 1 ? "s" : ""} ${listed(derailed)}.`]
      : []),
  ];
}
