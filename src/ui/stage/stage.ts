import { type CanvasRenderer, Container, Text } from "pixi.js";
import { shallow } from "zustand/shallow";
import { type Camera, clampCamera, fittingScale, panToShow, type ScreenPoint, zoomAbout } from "./camera.ts";
import { painterFor } from "./painter.ts";
import type { Area, Scene, SceneState } from "./scene.ts";

/** A scene this many times its height cannot be read whole, so it opens at its left end. */
const TOO_LONG = 6;
const SHARPEN_AFTER_MS = 150;

/** Shows a scene in an element, with zoom and pan, painting only when something has changed. */
export class Stage {
  camera: Camera = { x: 0, y: 0, scale: 1 };
  readonly canvas: HTMLCanvasElement;
  /** Holds the scene where the camera puts it. */
  private readonly view = new Container();
  private readonly resizing = new ResizeObserver(() => {
    this.start = this.zoomed();
    this.fit();
  });
  private frame: number | null = null;
  private readonly paint: (whole: boolean) => void;
  /** The camera or the canvas has changed since the last painting. */
  private repaintAll = true;
  private shown: object = {};
  private lastFrameMs = 0;
  /** The scale at which all of it fits. */
  private whole = Infinity;
  private sharpening: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly renderer: CanvasRenderer,
    private readonly scene: Scene,
    /** Where to look at first, if not at the whole. */
    private start: Camera | null,
    private readonly onCamera: (camera: Camera) => void,
  ) {
    this.canvas = renderer.canvas;
    this.start ??=
      scene.width > TOO_LONG * scene.height
        ? { x: 0, y: 0, scale: Math.min(1, host.clientHeight / scene.height) }
        : null;
    this.view.addChild(scene.root);
    this.paint = painterFor(renderer, this.view);
    this.canvas.addEventListener("contextrestored", () => this.moveTo(this.camera));
    host.prepend(this.canvas);
    this.resizing.observe(host);
  }

  show(sceneState: SceneState): void {
    // One command is heard of three times, and going over a large panel takes a good part of a frame.
    const summary = { ...sceneState, highlights: JSON.stringify(sceneState.highlights) };
    if (shallow(summary, this.shown)) return;
    this.shown = summary;
    if (this.scene.show(sceneState)) this.paintSoon();
  }

  fit(): void {
    const { clientWidth: width, clientHeight: height } = this.host;
    if (width === 0 || height === 0) return;
    this.renderer.resize(width, height, window.devicePixelRatio);
    this.whole = fittingScale(this.scene, this.renderer.screen);
    this.moveTo(this.start ?? { x: 0, y: 0, scale: this.whole });
    this.start = null;
    this.sharpen();
  }

  zoomed(): Camera | null {
    return this.camera.scale > this.whole ? this.camera : this.start;
  }

  /** About the middle of the screen, unless a point is given. */
  zoomBy(factor: number, point?: ScreenPoint): void {
    const { screen } = this.renderer;
    const centre = point ?? { x: screen.width / 2, y: screen.height / 2 };
    this.moveTo(zoomAbout(this.camera, factor, centre, this.scene, screen));
  }

  panBy(x: number, y: number): void {
    this.moveTo({ ...this.camera, x: this.camera.x - x, y: this.camera.y - y });
  }

  reveal(area: Area): void {
    this.moveTo(panToShow(this.camera, area, this.renderer.screen));
  }

  destroy(): void {
    this.resizing.disconnect();
    clearTimeout(this.sharpening);
    if (this.frame !== null) cancelAnimationFrame(this.frame);
    this.view.destroy({ children: true });
    this.renderer.destroy({ removeView: true });
  }

  private moveTo(wanted: Camera): void {
    this.camera = clampCamera(wanted, this.scene, this.renderer.screen);
    this.view.position.set(this.camera.x, this.camera.y);
    this.view.scale.set(this.camera.scale);
    this.repaintAll = true;
    this.onCamera(this.camera);
    clearTimeout(this.sharpening);
    this.sharpening = setTimeout(() => this.sharpen(), SHARPEN_AFTER_MS);
    this.paintSoon();
  }

  /** Repaints lettering at the size it now appears. */
  private sharpen(): void {
    const resolution = this.camera.scale * window.devicePixelRatio * 2;
    const visit = (piece: Container): void => {
      if (piece instanceof Text && piece.resolution !== resolution) piece.resolution = resolution;
      piece.children.forEach(visit);
    };
    visit(this.scene.root);
    this.repaintAll = true;
    this.paintSoon();
  }

  private paintSoon(): void {
    if (this.frame !== null) return;
    this.lastFrameMs = performance.now();
    this.frame = requestAnimationFrame(() => {
      this.frame = null;
      const still = window.matchMedia("(prefers-reduced-motion: reduce)").matches;
      if (this.scene.animate(still ? Number.POSITIVE_INFINITY : performance.now() - this.lastFrameMs))
        this.paintSoon();
      this.paint(this.repaintAll);
      this.repaintAll = false;
    });
  }
}
