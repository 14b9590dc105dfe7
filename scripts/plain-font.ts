import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
// @ts-expect-error: it comes with no types.
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const WHOLE = "@fontsource-variable/cabin/files/cabin-latin-wght-normal.woff2";
const STYLES = "src/ui/styles/base.css";
const PLAIN = resolve("node_modules/.cache/line-clear/cabin-plain.woff2");

/** Each character in the `unicode-range` that the style sheet gives it. */
function plainCharacters(): string {
  const [face = ""] = /cabin-plain[^}]+/.exec(readFileSync(STYLES, "utf8")) ?? [];
  return [...face.matchAll(/U\+(\w+)(?:-(\w+))?/gi)]
    .flatMap(([, from = "", to = from]) => {
      const [first, last] = [Number.parseInt(from, 16), Number.parseInt(to, 16)];
      return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
    })
    .join("");
}

/** Cuts the font down to what English needs. The browser fetches the whole font when it meets any other letter. */
export const plainFont: Plugin = {
  name: "plain-font",
  async config() {
    const whole = readFileSync(createRequire(import.meta.url).resolve(WHOLE));
    const options = { targetFormat: "woff2", keepFeatures: ["kern", "liga", "calt", "rvrn"] };
    mkdirSync(dirname(PLAIN), { recursive: true });
    writeFileSync(PLAIN, await subsetFont(whole, plainCharacters(), options));
    return { resolve: { alias: { "cabin-plain.woff2": PLAIN } } };
  },
};
