import { readFileSync } from "node:fs";
import { expect, test } from "./box.ts";

/** A browser's databases and settings, as version 1 left them. */
const stored = JSON.parse(readFileSync("test/stored/browser-1.json", "utf8"));

test.use({
  storageState: ({ site }, use) =>
    use({ cookies: [], origins: [{ origin: new URL(site).origin, ...stored }] }),
});

test("all that a browser stored under version 1 opens", async ({ box, page }) => {
  const link = (name) => page.getByRole("link", { name });
  await page.goto("#/");
  await link("Friday morning at 10:30:00").click();
  await expect(box.button("Unmute")).toBeVisible();
  await box.button("Save or end").click();
  expect(readFileSync(await box.saveToFile(), "utf8")).toContain("note Kept in version 1");

  await page.goto("#/record");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("First trainee");
  await expect(page.getByRole("table", { name: "Attempts" })).toContainText("No current");

  await page.goto("#/workshop");
  await link("Open: My lever frame").click();
  await expect(box.control("Go to lever 1")).toBeAttached();

  await page.goto("#/desk/drills");
  await box.button("Try: A stored drill").click();
  await expect(page.getByRole("dialog", { name: "A stored drill" })).toBeVisible();

  await page.goto("#/desk/results");
  await box.button("Open Second trainee's shift").click();
  await expect(page.getByRole("dialog")).toContainText("Not passed");
});
