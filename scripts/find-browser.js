import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** The program that a variable names, or else the first of some names on the PATH, or else the fallback. */
function find(variable, names, fallback) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} names ${chosen}, which does not exist`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, fallback].find((file) => existsSync(file));
}

/** The headless shell comes first, because it opens a page in a third of the time. */
const CHROMIUMS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

export const findChromium = () => find("CHROMIUM_PATH", CHROMIUMS, chromium.executablePath());

export const findFirefox = () =>
  find("FIREFOX_PATH", ["firefox", "firefox-esr"], "/Applications/Firefox.app/Contents/MacOS/firefox");
