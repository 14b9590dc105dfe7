import { Container } from "pixi.js";
import { shallow } from "zustand/shallow";
import type { XY } from "../../layout/box/track.ts";
import type { Part, ShiftView } from "../../presenting/views/shift-view.ts";
import type { Beats } from "../engine/bells.ts";
import type { ControlDescription } from "../engine/input.ts";

/** What a scene is drawn from. */
export interface SceneState {
  view: ShiftView;
  entrance: string | null;
  highlights: Highlight[];
  beats: Beats;
  /** Alternates, for lamps that flash. */
  blink: boolean;
}

export interface Highlight {
  part: Part;
  as: "pointed" | "hinted" | "mentioned" | "refused" | "culprit";
}

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** An area that can be pressed. The canvas takes the pointer for it, and an `AccessibleControl` the keyboard. */
export interface Hotspot extends ControlDescription {
  area: Area;
  press(): void;
  /** Acts as the pointer goes down, because its timing matters. */
  instant?: boolean;
  pull?(): void;
}

interface Animation {
  at: number;
  target: number;
  durationMs: number;
  place(at: number): void;
}

/** A drawing that redraws each piece only when what it shows has changed. */
export class Scene {
  readonly root = new Container();
  readonly controls: Hotspot[] = [];
  readonly outlines: { part: Part; area: Area }[] = [];
  /** What a `Picker` can pick, besides the controls and outlines. */
  readonly landmarks: { area: Area; partsIn(view: ShiftView): Part[] }[] = [];
  private readonly watchers: ((sceneState: SceneState) => boolean)[] = [];
  private readonly glides = new Set<Animation>();

  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  add<T extends Container>(piece: T): T {
    return this.root.addChild(piece);
  }

  watch<T>(read: (sceneState: SceneState) => T, draw: (value: T, sceneState: SceneState) => void): void {
    let drawn: { value: T } | null = null;
    this.watchers.push((sceneState) => {
      const value = read(sceneState);
      if (drawn && shallow(drawn.value, value)) return false;
      drawn = { value };
      draw(value, sceneState);
      return true;
    });
  }

  /** Like `watch`, but moves to each new value, taking `durationMs` for each whole unit. */
  glide(read: (sceneState: SceneState) => number, durationMs: number, place: (at: number) => void): void {
    const glide: Animation = { at: Number.NaN, target: 0, durationMs, place };
    this.watch(read, (target) => {
      glide.target = target;
      if (Number.isNaN(glide.at)) glide.at = target;
      this.glides.add(glide);
    });
  }

  /** Returns whether anything needs painting. */
  show(sceneState: SceneState): boolean {
    return this.watchers.reduce((changed, watcher) => watcher(sceneState) || changed, false);
  }

  /** Returns whether anything is still moving. */
  animate(elapsedMs: number): boolean {
    for (const glide of this.glides) {
      const left = glide.target - glide.at;
      const most = elapsedMs / glide.durationMs;
      glide.at = Math.abs(left) <= most ? glide.target : glide.at + Math.sign(left) * most;
      glide.place(glide.at);
      if (glide.at === glide.target) this.glides.delete(glide);
    }
    return this.glides.size > 0;
  }
}

export function around(x: number, y: number, width: number, height = width): Area {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function enclosing(corners: readonly XY[], margin: number): Area {
  const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs) - margin, Math.min(...ys) - margin];
  return { x, y, width: Math.max(...xs) + margin - x, height: Math.max(...ys) + margin - y };
}

export function distanceTo(area: Area, { x, y }: { x: number; y: number }): number {
  return Math.hypot(
    Math.max(area.x - x, 0, x - area.x - area.width),
    Math.max(area.y - y, 0, y - area.y - area.height),
  );
}
