import { at, include, last } from "../../common/lists.ts";
import type { Path } from "../../input/yaml-file.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxYaml, DiamondData } from "./box-schema.ts";
import { type Join, seenFromOther, type Turnout } from "./line-joins.ts";
import {
  type Direction,
  type Leg,
  type LegEnd,
  type Lie,
  type Line,
  otherLie,
  type Segment,
} from "./track.ts";
import type { WrittenLine } from "./written-lines.ts";
import { legArriving, within } from "./yardage.ts";

/** Connects lines that have been laid: end to end, at points, and across each other. */
export function layPointwork(yaml: BoxYaml, plan: TrackPlan, written: WrittenLine[], joins: Join[]): void {
  const lineOf = (line: WrittenLine): Line => at(plan.lines, written.indexOf(line));
  const legInto = ({ line, side }: Join): Leg => {
    const { segments } = lineOf(line);
    return side === "start" ? at(segments, 0).legs.down : last(segments).legs.up;
  };
  for (const join of joins) {
    const { turnout } = join;
    if (!turnout) {
      const [one, other] = [legInto(join), legInto(seenFromOther(join))];
      one.opposite.end = { kind: "plain", next: other };
      other.opposite.end = { kind: "plain", next: one };
      continue;
    }
    layTurnout(yaml, plan, { ...join, turnout }, lineOf(join.other), legInto(join));
    for (const twin of joins) {
      if (twin !== join && twin.turnout && isThreeWay(join, twin))
        foulEachOther(
          within(lineOf(join.line), turnout.onBranch.fouledYd),
          within(lineOf(twin.line), twin.turnout.onBranch.fouledYd),
        );
    }
  }
  yaml.data.diamonds.forEach((diamond, index) => {
    const slipRoads = written.filter(({ slip }) => slip?.diamond === diamond).map(lineOf);
    layDiamond(yaml, plan, diamond, slipRoads, ["diamonds", index]);
  });
}

function isThreeWay(one: Join, other: Join): boolean {
  return (
    one.other === other.other &&
    one.facing === other.facing &&
    one.turnout?.writtenYd === other.turnout?.writtenYd
  );
}

function foulEachOther(one: Segment[], other: Segment[]): void {
  for (const a of one) {
    for (const b of other) {
      include(a.fouls, b);
      include(b.fouls, a);
    }
  }
}

/** The legs into and out of a spot where there is still only plain line. */
function plainAt(yaml: BoxYaml, line: Line, yards: number, direction: Direction, path: Path): [Leg, Leg] {
  const leg = legArriving(line, yards, direction);
  if (leg?.end.kind === "plain") return [leg, leg.end.next];
  return yaml.fail(path, `${line.id} has no plain line at ${yards} yd: it ends, or other pointwork is there`);
}

function layTurnout(
  yaml: BoxYaml,
  plan: TrackPlan,
  { line, side, thereYd, facing, turnout }: Join & { turnout: Turnout },
  through: Line,
  diverging: Leg,
): void {
  const path = ["lines", line.id, side];
  const { pointsId, lie, onBranch, onThrough, insideBars } = turnout;
  const points = yaml.find(plan.points, pointsId, "set of points", path);
  const branch = diverging.segment.line;
  const [toe, straight] = plainAt(yaml, through, thereYd, facing, path);
  const [normal, reverse] = lie === "reverse" ? [straight, diverging] : [diverging, straight];
  toe.end = { kind: "facing", points, normal, reverse };
  normal.opposite.end = { kind: "trailing", points, lie: "normal", next: toe.opposite };
  reverse.opposite.end = { kind: "trailing", points, lie: "reverse", next: toe.opposite };
  points.toes.push(toe);
  foulEachOther(within(through, onThrough.fouledYd), within(branch, onBranch.fouledYd));
  if (!onThrough.barYd || !onBranch.barYd) return;
  for (const segment of within(through, onThrough.barYd))
    segment.bar = { points, roads: insideBars ? [otherLie(lie)] : ["normal", "reverse"] };
  for (const segment of within(branch, onBranch.barYd)) segment.bar = { points, roads: [lie] };
}

function layDiamond(
  yaml: BoxYaml,
  plan: TrackPlan,
  diamond: DiamondData,
  slipRoads: Line[],
  path: Path,
): void {
  const first = yaml.find(plan.lines, diamond.lines[0], "line", [...path, "lines"]);
  const second = yaml.find(plan.lines, diamond.lines[1], "line", [...path, "lines"]);
  const { at: firstYd, there: secondYd = firstYd, fouls } = diamond;
  if (first === second && Math.abs(firstYd - secondYd) <= 2 * fouls)
    yaml.fail([...path, "lines"], `${first.id} cannot cross itself, except \`there\` at another yardage`);
  const points =
    diamond.points && yaml.find(plan.points, diamond.points, "set of points", [...path, "points"]);
  for (const direction of ["down", "up"] as const) {
    const [normalIn, normalOut] = plainAt(yaml, first, firstYd, direction, path);
    const [reverseIn, reverseOut] = plainAt(yaml, second, secondYd, direction, path);
    const end = (lie: Lie, next: Leg, across: Leg): LegEnd =>
      points ? { kind: "switch-diamond", points, lie, next, across } : { kind: "diamond", next, across };
    normalIn.end = end("normal", normalOut, reverseOut);
    reverseIn.end = end("reverse", reverseOut, normalOut);
  }
  const roads = [
    within(first, [firstYd - fouls, firstYd + fouls]),
    within(second, [secondYd - fouls, secondYd + fouls]),
    ...slipRoads.map(({ segments }) => segments),
  ];
  roads.forEach((road, index) => {
    foulEachOther(road, roads.slice(index + 1).flat());
  });
}
