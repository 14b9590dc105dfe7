import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";
import { bundledLibrary } from "../src/cli/files.ts";
import { describeLibrary, describeRailways } from "../src/presenting/views/describe-library.ts";

export const SERVICE_WORKER = "offline.js";

const CATALOGUE = "virtual:catalogue";

/** The list of boxes is worked out at build time, so that pages need not wait for the engine. */
export const catalogue: Plugin = {
  name: "catalogue",
  resolveId: (id) => (id === CATALOGUE ? `\0${id}` : null),
  load(id) {
    if (id !== `\0${CATALOGUE}`) return null;
    const library = bundledLibrary();
    const railways = bundledLibrary("railway");
    for (const { source } of [...library, ...railways].flatMap((box) => [box, ...box.scenarios]))
      this.addWatchFile(resolve(source.file));
    return `export default ${JSON.stringify(describeLibrary(library))};
export const railways = ${JSON.stringify(describeRailways(railways, library))};`;
  },
};

/** Tells the service worker what to keep, and compresses each file once for `serve` to send. */
export const siteFiles: Plugin = {
  name: "site-files",
  writeBundle({ dir = "" }) {
    const files = readdirSync(dir, { recursive: true, encoding: "utf8" })
      .filter((file) => file !== SERVICE_WORKER && statSync(join(dir, file)).isFile())
      .sort();
    const digest = createHash("sha256");
    for (const file of files) {
      const bytes = readFileSync(join(dir, file));
      digest.update(bytes);
      if (!file.endsWith(".woff2")) writeFileSync(join(dir, `${file}.gz`), gzipSync(bytes, { level: 9 }));
    }
    const release = {
      id: digest.digest("hex").slice(0, 12),
      files: files.map((file) => (file === "index.html" ? "./" : file.replaceAll("\\", "/"))),
    };
    const worker = join(dir, SERVICE_WORKER);
    writeFileSync(worker, `const RELEASE = ${JSON.stringify(release)};\n${readFileSync(worker, "utf8")}`);
  },
};
