import { setTimeout } from "node:timers/promises";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { serve } from "../test/support/command-line.js";

export { expect };

/** Works a box as a signaller would. Controls are found by their accessible buttons, and clicked on the canvas. */
export function boxOn(page) {
  const control = (name) =>
    page.locator(".accessible-controls").getByRole("button", { name: new RegExp(`^${name}([,:]|$)`) });
  const button = (name) => page.getByRole("button", { name, exact: true });
  const centreOf = async (name) => {
    const { x, y, width, height } = await control(name).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  return {
    control,
    button,
    centreOf,
    clock: page.getByRole("timer"),
    messages: page.getByRole("region", { name: "Messages" }),
    hint: page.locator(".hint"),
    async open(id) {
      await page.goto(`#/play/${id}`);
      await page.locator(".accessible-control").first().waitFor();
    },
    async click(name, options = {}) {
      const [x, y] = await centreOf(name);
      const canvas = page.locator(".workings .stage canvas");
      const corner = await canvas.boundingBox();
      await canvas.click({ position: { x: x - corner.x, y: y - corner.y }, ...options });
    },
    /** Taps a code in rhythm. The page's clock is held and stepped, so a busy machine cannot spoil it. */
    async tap(neighbour, code) {
      const spot = await centreOf(`Tapper to ${neighbour}`);
      await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 2000);
      for (const group of code.split("-")) {
        for (let beat = 0; beat < Number(group); beat++) {
          await page.mouse.click(...spot);
          await page.clock.fastForward(270 + 20 * beat);
        }
        await page.clock.fastForward(450);
      }
      await page.clock.fastForward(1500);
      await page.clock.resume();
    },
    /** No serious or critical axe finding on the screen as it stands. */
    async audit() {
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ resultTypes: ["violations"] })
        .analyze();
      const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      expect
        .soft(grave.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`))
        .toEqual([]);
    },
    async type(command) {
      await page.getByLabel("Type a command").fill(command);
      await page.keyboard.press("Enter");
    },
    async saveToFile(name = "Save to a file") {
      const download = page.waitForEvent("download");
      await button(name).click();
      return (await download).path();
    },
  };
}

/** A shift that is opened with no seed draws one, and a test must meet the same trains every time. */
function seedTheDice() {
  let state = 20_000;
  Math.random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Code that arrives late leaves the last screen up for longer, which shows up a test that is racing it. */
async function arriveLate(route) {
  await setTimeout(400);
  await route.fallback();
}

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const { url, stop } = await serve();
      await use(url);
      stop();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  /** Any error in the console fails the test. */
  box: async ({ page }, use) => {
    await page.context().addInitScript(seedTheDice);
    if (process.env.SLOW) await page.context().route("**/assets/*", arriveLate);
    const errors = [];
    page.on(
      "console",
      (message) =>
        ["error", "warning"].includes(message.type()) &&
        !message.text().includes("blocked by Playwright") &&
        errors.push(message.text()),
    );
    page.on("pageerror", (error) => errors.push(error.message));
    await use({ ...boxOn(page), errors });
    expect(errors).toEqual([]);
  },
});
