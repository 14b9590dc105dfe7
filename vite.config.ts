import react from "@vitejs/plugin-react";
import type { BuildEnvironmentOptions } from "vite";
import { defineConfig } from "vitest/config";
import { catalogue, SERVICE_WORKER, siteFiles } from "./scripts/build-plugins.ts";
import { IDLE_PIXI, leaveOut, UNUSED_PIXI, UNUSED_ZOD } from "./scripts/leave-out.ts";
import { plainFont } from "./scripts/plain-font.ts";
import { lazyYaml, preparsedYaml } from "./scripts/preparse-yaml.ts";

const app: BuildEnvironmentOptions = {
  outDir: "dist/app",
  modulePreload: { polyfill: false },
  chunkSizeWarningLimit: 800,
  rolldownOptions: {
    input: { index: "index.html", offline: "src/worker/offline.ts" },
    output: {
      entryFileNames: ({ name }) => (name === "offline" ? SERVICE_WORKER : "assets/[name]-[hash].js"),
    },
  },
};

/** The command line and the library, built with --ssr. */
const node: BuildEnvironmentOptions = {
  outDir: "dist/node",
  copyPublicDir: false,
  rolldownOptions: {
    input: { main: "src/cli/main.ts", index: "src/index.ts" },
    output: { chunkFileNames: "[name].js" },
  },
};

const SHIFT_WORKER = "src/worker/main.ts";

const forTheApp = [plainFont, leaveOut("index.html", UNUSED_PIXI, IDLE_PIXI), siteFiles];

export default defineConfig(({ isSsrBuild, mode }) => ({
  base: "./",
  plugins: [react(), catalogue, preparsedYaml, !isSsrBuild && mode !== "test" && forTheApp],
  worker: {
    format: "es",
    plugins: () => [
      preparsedYaml,
      leaveOut(SHIFT_WORKER, UNUSED_ZOD),
      lazyYaml(SHIFT_WORKER, "src/worker/lazy-yaml.ts"),
    ],
  },
  build: isSsrBuild ? node : app,
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    isolate: false,
    execArgv: ["--import", "./test/support/strip-types.js", "--enable-source-maps"],
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
}));
