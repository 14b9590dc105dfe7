import { expect, test } from "./box.ts";
import { keysOn } from "./keys.ts";

test("a lesson is completed by keyboard alone, and the line is described in words", {
  tag: "@sweep",
}, async ({ box, page }) => {
  const { keyboard } = page;
  const keys = keysOn(page);
  await page.goto("#/course");
  await box.audit();
  await keys.press(/Levers and locking/);
  await box.control("Lever 1").waitFor();
  const spoken = page.locator(".lesson [aria-live]");
  await expect(spoken).toBeFocused();
  await keys.follow("s");
  await expect(page.getByRole("dialog")).toContainText("Lesson finished");
  await keyboard.press("Escape");

  await keys.tabTo(/^Lever 1,/);
  for (let lever = 1; lever < 21; lever++) await keyboard.press("ArrowRight");
  await keyboard.press("Enter");
  await expect(box.control("Lever 21")).toHaveAccessibleName(/reversed/);
  await keyboard.type("/phone technician attend T1\n");
  await expect(page.locator(".announcer")).toContainText("Technician says: I am to attend to");
  await keyboard.press("Escape");
  await expect(box.control("Lever 21")).toBeFocused();
  await keyboard.press("l");
  await expect(page.getByRole("dialog")).toContainText(/Up Main, going Up.*Signal 21 is off/);
  await box.audit();
});

test("a hidden tab stops the clock, and finds its bell still to be answered", { tag: "@sweep" }, async ({
  box,
  page,
}) => {
  const hide = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
  await box.open("hollin-bridge/morning");
  await expect(box.hint).toContainText("Stainby is calling");
  await hide(true);
  await box.button("Resume").waitFor();
  await hide(false);
  await box.button("Pause").waitFor();
  await expect(box.hint).toContainText("Stainby is calling");
  await box.audit();
  for (const dialog of ["Help", "Timetable", "Faults", "Save or end"]) {
    await box.button(dialog).click();
    await box.audit();
    await page.keyboard.press("Escape");
  }
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 }, reducedMotion: "reduce" });

  test("every chapter of a reenactment fits the width", { tag: "@sweep" }, async ({ box, page }) => {
    await page.goto("#/play/milford/accident");
    for (const [chapter, sign] of [
      ["1. The scene", page.getByRole("article")],
      ["2. What happened", box.button("Next step")],
      ["3. Your turn", box.button("Go")],
      ["4. What if", page.getByRole("region", { name: "As it happened" })],
      ["5. Findings", page.getByRole("table")],
    ]) {
      await page.getByRole("link", { name: chapter }).tap();
      await expect(sign).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await box.audit();
    }
  });
});
