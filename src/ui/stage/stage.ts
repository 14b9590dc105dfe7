import { type CanvasRenderer, type Container, Text } from "pixi.js";
import { Viewport } from "pixi-viewport";
import { shallow } from "zustand/shallow";
import { painterFor } from "./painter.ts";
import type { Area, Scene, SceneState } from "./scene.ts";

/** Where the scene lies on the screen. */
export interface Camera {
  x: number;
  y: number;
  scale: number;
}

const MOST_ZOOM = 4;
/** A scene this many times its height cannot be read whole, so it opens at its left end. */
const TOO_LONG = 6;
const SHARPEN_AFTER_MS = 150;

/** Shows a scene in an element, with zoom and pan, painting only when something has changed. */
export class Stage {
  readonly viewport: Viewport;
  private readonly resizing = new ResizeObserver(() => {
    this.start = this.zoomed();
    this.fit();
  });
  private frame: number | null = null;
  private readonly paint: (whole: boolean) => void;
  /** The camera or the canvas has changed since the last painting. */
  private upset = true;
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
    this.viewport = new Viewport({
      events: renderer.events,
      worldWidth: scene.width,
      worldHeight: scene.height,
      noTicker: true,
      passiveWheel: false,
      disableOnContextMenu: true,
    });
    this.start ??=
      scene.width > TOO_LONG * scene.height
        ? { x: 0, y: 0, scale: Math.min(1, host.clientHeight / scene.height) }
        : null;
    this.viewport.addChild(scene.root);
    this.paint = painterFor(renderer, this.viewport);
    this.viewport.drag({ wheel: false, mouseButtons: "left" }).pinch().wheel().clamp({ direction: "all" });
    // Clamping reports itself as a move, and may never be content to the last decimal.
    this.viewport
      .on("moved", ({ type }) => type.startsWith("clamp") || this.moved())
      .on("zoomed", () => this.moved());
    renderer.canvas.addEventListener("contextrestored", () => this.moved());
    host.prepend(renderer.canvas);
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
    this.viewport.resize(width, height);
    this.whole = Math.min(width / this.scene.width, height / this.scene.height);
    const { x, y, scale } = this.start ?? { x: 0, y: 0, scale: this.whole };
    this.start = null;
    this.viewport
      .clampZoom({ minScale: this.whole, maxScale: Math.max(this.whole, 1) * MOST_ZOOM })
      .setZoom(Math.max(scale, this.whole));
    this.viewport.position.set(x, y);
    this.moved();
    this.sharpen();
  }

  zoomed(): Camera | null {
    const { x, y, scaled: scale } = this.viewport;
    return scale > this.whole ? { x, y, scale } : this.start;
  }

  zoomBy(factor: number): void {
    this.viewport.setZoom(this.viewport.scaled * factor, true);
    this.moved();
  }

  panBy(x: number, y: number): void {
    this.viewport.position.set(this.viewport.x - x, this.viewport.y - y);
    this.moved();
  }

  reveal({ x, y, width, height }: Area): void {
    this.viewport.ensureVisible(x, y, width, height);
    this.moved();
  }

  destroy(): void {
    this.resizing.disconnect();
    clearTimeout(this.sharpening);
    if (this.frame !== null) cancelAnimationFrame(this.frame);
    this.viewport.destroy({ children: true });
    this.renderer.destroy({ removeView: true });
  }

  private moved(): void {
    this.viewport.plugins.get("clamp")?.update();
    this.upset = true;
    this.onCamera({ x: this.viewport.x, y: this.viewport.y, scale: this.viewport.scaled });
    clearTimeout(this.sharpening);
    this.sharpening = setTimeout(() => this.sharpen(), SHARPEN_AFTER_MS);
    this.paintSoon();
  }

  /** Repaints lettering at the size it now appears. */
  private sharpen(): void {
    const resolution = this.viewport.scaled * window.devicePixelRatio * 2;
    const visit = (piece: Container): void => {
      if (piece instanceof Text && piece.resolution !== resolution) piece.resolution = resolution;
      piece.children.forEach(visit);
    };
    visit(this.scene.root);
    this.upset = true;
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
      this.paint(this.upset);
      this.upset = false;
    });
  }
}
