import "pixi.js/events";
import { autoDetectRenderer, type Renderer, Ticker } from "pixi.js";

/** WebGL done in software is several times slower than the canvas renderer. */
function hasGpu(): boolean {
  const gl = document.createElement("canvas").getContext("webgl2", { failIfMajorPerformanceCaveat: true });
  const info = gl?.getExtension("WEBGL_debug_renderer_info");
  const name = gl && info ? String(gl.getParameter(info.UNMASKED_RENDERER_WEBGL)) : "";
  gl?.getExtension("WEBGL_lose_context")?.loseContext();
  return gl !== null && !/swiftshader|llvmpipe|software|basic render/i.test(name);
}

let gpu: boolean | undefined;

export async function createRenderer(): Promise<Renderer> {
  gpu ??= hasGpu();
  // Text is painted into textures, so its font must have arrived first.
  await document.fonts.load("16px Cabin").catch(() => undefined);
  const renderer = await autoDetectRenderer({
    preference: gpu ? ["webgl", "canvas"] : ["canvas"],
    antialias: true,
    autoDensity: true,
    resolution: window.devicePixelRatio,
    backgroundAlpha: 0,
    skipExtensionImports: true,
  });
  // Pixi's housekeeping need not wake the page sixty times a second.
  Ticker.system.maxFPS = 1;
  return renderer;
}

/** Pixi fetches its renderer when first asked for one, and by then a classroom's network may be down. */
export function fetchRenderer(): void {
  createRenderer().then(
    (renderer) => renderer.destroy(),
    () => undefined,
  );
}
