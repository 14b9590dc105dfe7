import { firstDownload } from "../test/support/first-download.js";
import { expect, test } from "./box.ts";

const MOST_KB = 450;

test("the first box downloads in under 450 kB", async ({ box, page, site }) => {
  // The page's timers fetch things for later, and on a busy machine could fire before the box is seen.
  await page.addInitScript(() => {
    const { setTimeout: later } = window;
    window.setTimeout = (work, ms, ...rest) => (ms >= 2000 ? 0 : later(work, ms, ...rest));
  });
  const { kB, files } = await firstDownload(page, site);
  await expect(box.clock).toBeVisible();
  expect(files).toContainEqual(expect.stringMatching(/lesson-signals/));
  expect(kB, files.join("\n")).toBeLessThan(MOST_KB);
});
