import { positionOf } from "../../common/numbering.ts";
import type { Line, Segment } from "../../layout/box/track.ts";
import type { LineView } from "./box-view.ts";

/** What a driver would meet along a line, in order. One used both ways is taken going Down. */
export function describeLine({ id, name, running, segments }: Line): LineView {
  const [ahead, behind] = running === "up" ? (["up", "down"] as const) : (["down", "up"] as const);
  const atEnd = ({ legs }: Segment, direction: typeof ahead): LineView["parts"] => {
    const { post, end } = legs[direction];
    return [
      ...(post ? [{ kind: "berth", index: positionOf(post) } as const, ...post.signals] : []),
      ...("points" in end ? [end.points] : []),
    ];
  };
  const met = (running === "up" ? segments.toReversed() : segments)
    .filter(({ outside }) => !outside)
    .flatMap((segment) => [
      ...atEnd(segment, behind),
      ...(segment.track ? [segment.track] : []),
      ...atEnd(segment, ahead),
    ]);
  const parts = new Map(
    met.map((part) => [part.kind + part.index, { kind: part.kind, index: positionOf(part) }]),
  );
  return { name: name === id ? id.replaceAll("-", " ") : name, running, parts: [...parts.values()] };
}
