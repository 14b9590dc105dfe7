import { type ReactElement, useState } from "react";
import { at, last, least } from "../../../common/lists.ts";
import { YARD_M } from "../../../common/units.ts";
import type { GroundPlan, GroundView, OnGround } from "../../../presenting/views/debrief-view.ts";
import { Card } from "../../components/card.tsx";
import { useDebrief } from "../../engine/debrief.ts";
import { GroundPicture } from "./ground-picture.tsx";

const SPANS_YD = [150, 400, 1200];

/** The train chosen; or else one in trouble; or else the one nearest the place of interest. */
function middleOf(place: OnGround, trains: GroundView["trains"], chosen: string, spanM: number): OnGround {
  const followed = chosen
    ? trains.find(({ id }) => id === chosen)
    : (trains.find(({ inTrouble }) => inTrouble) ??
      least(trains, ({ vehicles }) => Math.abs(at(vehicles, 0).front.atM - place.atM)));
  if (!followed) return place;
  const { atM, row } = at(followed.vehicles, 0).front;
  const backM = last(followed.vehicles).back.atM;
  return { atM: atM + Math.max(-spanM / 4, Math.min(spanM / 4, (backM - atM) / 2)), row };
}

interface GroundProps {
  plan: GroundPlan;
  /** What to show, if not the debrief's moment. */
  ground?: GroundView;
  /** Where the action is, if not at the box. */
  scene?: OnGround | undefined;
  onTrain?(id: string): void;
}

export function Ground({ plan, ground: given, scene, onTrain }: GroundProps): ReactElement {
  const ground = useDebrief(({ moment }) => given ?? moment?.ground);
  const [chosen, choose] = useState("");
  const [spanYd, setSpan] = useState(400);
  const place = scene ?? { atM: plan.boxM, row: plan.rails[0]?.from.row ?? 0 };
  return (
    <Card
      title="On the ground"
      className="ground"
      tools={
        <span className="actions">
          <select aria-label="Follow" value={chosen} onChange={({ target }) => choose(target.value)}>
            <option value="">Follow the action</option>
            <option value="stay">Stay at the {scene ? "scene" : "box"}</option>
            {ground?.trains.map(({ id }) => (
              <option key={id}>{id}</option>
            ))}
          </select>
          <select
            aria-label="Length of line shown"
            value={spanYd}
            onChange={({ target }) => setSpan(Number(target.value))}
          >
            {SPANS_YD.map((yards) => (
              <option key={yards} value={yards}>
                {yards} yd
              </option>
            ))}
          </select>
        </span>
      }
    >
      <GroundPicture
        plan={plan}
        ground={ground}
        middle={middleOf(place, ground?.trains ?? [], chosen, spanYd * YARD_M)}
        spanYd={spanYd}
        onTrain={onTrain}
      />
    </Card>
  );
}
