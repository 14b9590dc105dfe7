import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findChromium, findFirefox } from "./find-browser.js";

// Installs `chromium` or `firefox` for the tests, unless there is one already.

// Debian's packages bring the system libraries that a bare machine lacks.
const mayUseApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
const fromApt = (...names) =>
  mayUseApt
    ? names.map((name) => `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${name}`)
    : [];

const BROWSERS = {
  chromium: {
    find: findChromium,
    installers: [
      ...fromApt("chromium-headless-shell", "chromium"),
      `npx playwright install --no-shell ${mayUseApt ? "--with-deps " : ""}chromium`,
    ],
  },
  firefox: { find: findFirefox, installers: fromApt("firefox-esr") },
};

const [, , name] = process.argv;
const { find, installers } = BROWSERS[name];
for (const command of installers) {
  if (find()) break;
  spawnSync(command, {
    shell: true,
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}
if (!find()) {
  console.error(`No ${name} was found, and none could be installed. Set ${name.toUpperCase()}_PATH to one.`);
  process.exit(1);
}
