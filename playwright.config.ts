import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/find-browser.js";

export default defineConfig({
  testDir: "e2e",
  projects: [
    { name: "ci", testIgnore: "whole-course/**", grepInvert: process.env.SWEEP ? [] : /@sweep/ },
    { name: "whole-course", testDir: "e2e/whole-course", timeout: 600_000 },
  ],
  fullyParallel: true,
  // Tests spend part of their time waiting on the clock, so three keep two cores busy.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    serviceWorkers: "block",
    actionTimeout: 30_000,
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-quic",
        "--disable-gpu",
        "--host-resolver-rules=MAP classroom.test 127.0.0.1",
        "--no-proxy-server",
      ],
    },
  },
});
