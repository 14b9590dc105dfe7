import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vitest/config";
import { bundledLibrary } from "./src/cli/files.ts";
import { describeLibrary } from "./src/shift/view/describe-library.ts";
import { describeRuleBook } from "./src/training/marking/rule-book.ts";

/** The lists of boxes and rules are worked out at build time, so that pages need not wait for the engine. */
const catalogue: Plugin = {
  name: "catalogue",
  resolveId: (id) => (id === "virtual:catalogue" ? `\0${id}` : null),
  load(id) {
    if (id !== "\0virtual:catalogue") return null;
    const library = bundledLibrary();
    for (const { source } of library.flatMap((box) => [box, ...box.scenarios]))
      this.addWatchFile(source.file);
    return `export const catalogue = ${JSON.stringify(describeLibrary(library))};
 export const ruleBook = ${JSON.stringify(describeRuleBook())};`;
  },
};

// One config, two builds: the app, and with --ssr the command line.
export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [react(), catalogue],
  worker: { format: "es" },
  build: isSsrBuild
    ? { outDir: "dist/cli", copyPublicDir: false }
    : { outDir: "dist/app", chunkSizeWarningLimit: 800 },
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000, maxWorkers: 2, isolate: false },
}));
