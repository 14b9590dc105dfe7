import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findChromium } from "./find-chromium.js";

// Debian's package brings the system libraries that a bare machine lacks.
const mayUseApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
const installers = [
  ...(mayUseApt
    ? ["chromium-headless-shell", "chromium"].map(
        (name) => `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${name}`,
      )
    : []),
  `npx playwright install --no-shell ${mayUseApt ? "--with-deps " : ""}chromium`,
];

for (const command of installers) {
  if (findChromium()) break;
  spawnSync(command, {
    shell: true,
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}
if (!findChromium()) {
  console.error("No Chromium was found, and none could be installed. Set CHROMIUM_PATH to one.");
  process.exit(1);
}
