import { readFileSync } from "node:fs";
import { type Plugin, parseSync } from "vite";

/**
 * Parts of libraries that the app never uses, but that the bundler must keep, since a class or a registry names them.
 * Each is built as a stand-in that throws if it is used. To use one, take it off its list.
 */

const inFolder = (folder: string, names: string[]): string[] => names.map((name) => `${folder}/${name}`);

/** The stage paints shapes and plain text on a 2D canvas. */
export const UNUSED_PIXI = inFolder("pixi.js/lib", [
  // Drawing with a GPU
  "scene/graphics/shared/GraphicsContextSystem.mjs",
  "scene/graphics/shared/GraphicsPipe.mjs",
  "scene/text/shared/GpuTextSystem.mjs",
  // Shapes as triangles, which a canvas needs only for a stroke that is off its line's centre
  "scene/graphics/shared/buildCommands/buildLine.mjs",
  "scene/graphics/shared/utils/buildContextBatches.mjs",
  // Masks
  "rendering/mask/color/ColorMask.mjs",
  "rendering/mask/alpha/AlphaMask.mjs",
  "rendering/mask/alpha/AlphaMaskPipe.mjs",
  "rendering/mask/stencil/CanvasStencilMaskPipe.mjs",
  "rendering/mask/stencil/StencilMask.mjs",
  // Pictures, in and out
  "rendering/renderers/shared/extract/ExtractSystem.mjs",
  "rendering/renderers/shared/extract/GenerateTextureSystem.mjs",
  "rendering/renderers/shared/texture/sources/VideoSource.mjs",
  "spritesheet/spritesheetAsset.mjs",
  // Polygons with rounded corners
  "scene/graphics/shared/path/roundShape.mjs",
  // SVG
  "scene/graphics/shared/buildCommands/buildArcToSvg.mjs",
  "scene/graphics/shared/svg/parseSVGPath.mjs",
  "scene/graphics/shared/svg/SVGParser.mjs",
  // Text that has tags, is wrapped, or is trimmed to its ink
  "scene/text/canvas/utils/wordWrap.mjs",
  "scene/text/canvas/utils/measureTaggedText.mjs",
  "utils/canvas/getCanvasBoundingBox.mjs",
]);

/** Pixi makes this shader whatever the renderer, and the canvas ignores it. So its stand-in does nothing. */
export const IDLE_PIXI = ["pixi.js/lib/rendering/batcher/shared/DefaultShader.mjs"];

/** Only the workshop turns schemas into JSON Schema, and it has a worker of its own. */
export const UNUSED_ZOD = inFolder("zod/v4/core", ["json-schema-processors.js", "to-json-schema.js"]);

function standIn(file: string, idle: boolean): string {
  const { staticExports } = parseSync(file, readFileSync(file, "utf8")).module;
  const names = staticExports.flatMap(({ entries }) => entries.map(({ exportName }) => exportName.name));
  const problem = JSON.stringify(`${file.split("/").at(-1)} is left out by scripts/leave-out.ts`);
  return [
    `function fail() { throw new Error(${problem}); }`,
    // Pixi registers an extension under each of its types.
    'const get = (_, key) => (key === "extension" ? { type: [] } : fail());',
    `const standIn = ${idle ? "class {}" : "new Proxy(fail, { get })"};`,
    `export { ${names.map((name) => `standIn as ${name}`).join(", ")} };`,
  ].join("\n");
}

/** Applies to the bundle that starts at `entry`, and fails if a library has moved a file that is listed. */
export function leaveOut(entry: string, unused: string[], idle: string[] = []): Plugin {
  const met = new Set<string>();
  let listed: string[] = [];
  return {
    name: "leave-out",
    apply: "build",
    enforce: "pre",
    buildStart({ input }) {
      listed = Object.values(input).some((file) => file.endsWith(entry)) ? [...unused, ...idle] : [];
    },
    load(id) {
      const file = listed.find((each) => id.endsWith(`/node_modules/${each}`));
      if (!file) return null;
      met.add(file);
      return standIn(id, idle.includes(file));
    },
    buildEnd(error) {
      const lost = listed.filter((file) => !met.has(file));
      if (!error && lost.length > 0) this.error(`No library has ${lost.join(" or ")}`);
    },
  };
}
