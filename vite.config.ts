import react from "@vitejs/plugin-react";
import type { BuildEnvironmentOptions } from "vite";
import { defineConfig } from "vitest/config";
import { catalogue, SERVICE_WORKER, siteFiles } from "./scripts/build-plugins.ts";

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

export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [react(), catalogue, !isSsrBuild && siteFiles],
  worker: { format: "es" },
  build: isSsrBuild ? node : app,
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    maxWorkers: 2,
    isolate: false,
    execArgv: ["--import", "./test/support/strip-types.js", "--enable-source-maps"],
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
}));
