import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

// One config, two builds: the app, and with --ssr the command line.
export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: isSsrBuild
    ? { outDir: "dist/cli", copyPublicDir: false }
    : { outDir: "dist/app", chunkSizeWarningLimit: 800 },
  test: { include: ["src/**/*.test.ts", "test/**/*.test.ts"], testTimeout: 120_000 },
}));
