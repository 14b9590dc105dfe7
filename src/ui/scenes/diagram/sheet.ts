import { Container, type Text } from "pixi.js";
import { least } from "../../../common/lists.ts";
import type { XY } from "../../../layout/box/track.ts";
import type { BoxView } from "../../../presenting/views/box-view.ts";
import type { Part, ShiftView } from "../../../presenting/views/shift-view.ts";
import { type Area, around, type Hotspot, type Scene } from "../../stage/scene.ts";
import { areaOf, colourOf } from "../paint.ts";

/** The surface a track diagram is drawn on. It knows what is already there, so labels can keep clear. */
export class DiagramSheet {
  readonly ink: number;
  readonly paper: number;
  private readonly layer: Container;
  private readonly taken: Area[] = [];

  constructor(
    readonly scene: Scene,
    readonly box: BoxView,
    private readonly origin: XY,
  ) {
    this.ink = colourOf(box.look.ink);
    this.paper = colourOf(box.look.paper);
    this.layer = scene.add(new Container({ x: origin[0], y: origin[1] }));
  }

  add<T extends Container>(piece: T): T {
    return this.layer.addChild(piece);
  }

  take(area: Area): void {
    this.taken.push(area);
  }

  /** Gives the areas that cover it. */
  takeLine([fromX, fromY]: XY, [toX, toY]: XY, width: number): Area[] {
    const steps = fromY === toY ? 1 : Math.ceil(Math.hypot(toX - fromX, toY - fromY) / 6);
    const [dx, dy] = [(toX - fromX) / steps, (toY - fromY) / steps];
    const areas = Array.from({ length: steps }, (_, step) =>
      around(
        fromX + dx * (step + 0.5),
        fromY + dy * (step + 0.5),
        Math.max(Math.abs(dx), width),
        Math.max(Math.abs(dy), width),
      ),
    );
    for (const area of areas) this.take(area);
    return areas;
  }

  write(text: Text): Text {
    this.take(areaOf(text));
    return this.add(text);
  }

  /** The first of some spots where a thing of this size would cover least. */
  clearest(spots: readonly XY[], width: number, height: number): XY {
    return least(spots, ([x, y]) => this.covered(around(x, y, width + 4, height))) ?? [0, 0];
  }

  /** How much of an area is already drawn on. */
  covered(area: Area): number {
    return this.taken.reduce((sum, other) => sum + overlap(area, other), 0);
  }

  writeClear(text: Text, spots: readonly XY[]): Text {
    const { width, height } = areaOf(text);
    text.position.set(...this.clearest(spots, width, height));
    return this.write(text);
  }

  outline(part: Part, area: Area): void {
    this.scene.outlines.push({ part, area: this.inScene(area) });
  }

  landmark(area: Area, partsIn: (view: ShiftView) => Part[]): void {
    this.scene.landmarks.push({ area: this.inScene(area), partsIn });
  }

  control(control: Hotspot): void {
    this.scene.controls.push({ ...control, area: this.inScene(control.area) });
  }

  private inScene(area: Area): Area {
    return { ...area, x: area.x + this.origin[0], y: area.y + this.origin[1] };
  }
}

function overlap(a: Area, b: Area): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}
