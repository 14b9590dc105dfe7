import { expect, test } from "./box.ts";

test("a locked lever says what holds it, and the picture marks the culprit", async ({ box, page }) => {
  await box.open("hollin-bridge");
  await box.click("Lever 11");
  await box.click("Lever 3");
  await page.waitForTimeout(600);
  const clip = await box.control("Lever 11").boundingBox();
  const before = await page.screenshot({ clip });
  await box.click("Lever 12");
  await expect(page.getByRole("alert")).toContainText(
    /Lever 12 will not move.*First put 3 back, then put 11 back/,
  );
  await expect.poll(async () => (await page.screenshot({ clip })).equals(before)).toBe(false);
});

test("a collar stops a lever until it is taken off", async ({ box, page }) => {
  await box.open("hollin-bridge");
  await box.button("Collar").click();
  await box.click("Lever 9");
  await box.click("Lever 9");
  await expect(page.getByRole("alert")).toContainText("There is a collar on lever 9");
  await box.click("Lever 9", { button: "right" });
  await box.click("Lever 9");
  await expect(box.control("Lever 9")).toHaveAccessibleName(/reversed$/);
});

test("the box can show the next move", async ({ box }) => {
  await box.open("hollin-bridge/morning");
  await expect(box.hint).toContainText("Stainby is calling your attention");
  await box.button("Show me").click();
  await expect(box.hint).toContainText("Stainby offers 2B14");
});

test("levers make a sound unless the box is muted", async ({ box, page }) => {
  await page.addInitScript(() => {
    window.sounds = 0;
    const { start } = AudioScheduledSourceNode.prototype;
    AudioScheduledSourceNode.prototype.start = function (...when) {
      window.sounds++;
      return start.apply(this, when);
    };
  });
  const sounds = () => page.evaluate(() => window.sounds);
  await box.open("hollin-bridge");
  await box.click("Lever 9");
  await expect.poll(sounds).toBeGreaterThan(0);
  await box.button("Mute").click();
  const before = await sounds();
  await box.click("Lever 9");
  await expect(box.control("Lever 9")).toHaveAccessibleName(/normal/);
  expect(await sounds()).toBe(before);
});
