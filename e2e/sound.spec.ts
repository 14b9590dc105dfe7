import { expect, test } from "./box.ts";

test.use({ hasTouch: true });

/**
 * Makes Chromium as strict as Safari: sound starts suspended, and resumes only during a gesture. `heard` counts the
 * voices that have been given to the speaker, and a suspended context would play them all when it resumed.
 */
function suspendSound() {
  const sound = { heard: 0, context: null };
  const isGesture = () =>
    window.event?.isTrusted && /^(click|keydown|pointerup|touchend)$/.test(window.event.type);
  window.AudioContext = class extends AudioContext {
    #allowed = false;
    #asked = [];
    constructor() {
      super();
      sound.context = this;
    }
    get state() {
      return this.#allowed ? "running" : "suspended";
    }
    interrupt() {
      this.#allowed = false;
    }
    resume() {
      const resumed = new Promise((resolve) => this.#asked.push(resolve));
      this.#allowed ||= isGesture();
      if (this.#allowed) for (const resolve of this.#asked.splice(0)) resolve();
      return resumed;
    }
  };
  const { start } = OscillatorNode.prototype;
  OscillatorNode.prototype.start = function (...when) {
    sound.heard++;
    start.apply(this, when);
  };
  window.sound = sound;
}

const VOICES_A_BEAT = 3;
const heard = (page) => page.evaluate(() => window.sound.heard);
const isRunning = (page) => page.evaluate(() => window.sound.context?.state === "running");

/** Opens bell practice, and has the bell rung with no gesture, as a neighbour would. */
async function bellPractice(page) {
  await page.addInitScript(suspendSound);
  await page.clock.install();
  await page.goto("#/bells");
  const press = (name) => page.getByRole("button", { name }).dispatchEvent("click");
  await press("Reading");
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  return async () => {
    await press("Ring the bell");
    await page.clock.runFor(20_000);
    const code = await page.getByRole("img", { name: /^Beats/ }).getAttribute("aria-label");
    return code.match(/\d+/g).reduce((beats, group) => beats + Number(group), 0);
  };
}

const GESTURES = {
  click: (page) => page.getByRole("heading", { name: "Bell codes" }).click(),
  touch: (page) => page.getByRole("heading", { name: "Bell codes" }).tap(),
  key: (page) => page.keyboard.press("a"),
};

for (const [name, gesture] of Object.entries(GESTURES)) {
  test(`any ${name} starts suspended sound, and what was missed is not played late`, async ({
    box,
    page,
  }) => {
    const ring = await bellPractice(page);
    let beats = 0;
    for (const suspended of ["from the start", "later"]) {
      await test.step(suspended, async () => {
        await ring();
        expect(await isRunning(page)).toBe(false);
        await gesture(page);
        expect([await isRunning(page), await heard(page)]).toEqual([true, beats * VOICES_A_BEAT]);
        beats += await ring();
        expect(await heard(page)).toBe(beats * VOICES_A_BEAT);
        await page.evaluate(() => window.sound.context.interrupt());
      });
    }
    expect(box.errors).toEqual([]);
  });
}

test("the click that opens a box starts sound, ready for its first bell", async ({ page }) => {
  await page.addInitScript(suspendSound);
  await page.goto("#/");
  await page.getByRole("link", { name: "Start the first lesson" }).click();
  expect(await isRunning(page)).toBe(true);
});
