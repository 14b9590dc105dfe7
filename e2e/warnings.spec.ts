import { readFileSync } from "node:fs";
import { scratchFile } from "../test/support/command-line.js";
import { expect, test } from "./box.ts";

test("a box imported in a chosen code page has its warnings at their lines", async ({ box, page }) => {
  const text = readFileSync("templates/frame/box.yaml", "utf8")
    .replace("name: My lever frame", "name: \xa3\xf3d\x9f")
    .replace("name: Home,", "name: Home, paint: blue,");
  await page.goto("#/workshop");
  await page.getByLabel("Encoding, if not Unicode").selectOption("windows-1250");
  await page.locator("input[type=file]").setInputFiles(scratchFile("box.yaml", Buffer.from(text, "latin1")));
  await expect(page.getByRole("heading", { name: "Łódź" })).toBeVisible();
  await page.getByRole("button", { name: /^Warning. box.yaml, line \d+: `paint` does nothing/ }).click();
  await expect(page.locator(".cm-activeLine .cm-lintRange-warning").first()).toBeVisible();
  await expect(box.button("Play")).toBeEnabled();
  await box.audit();
});

test("the drill form warns of a train that is due after the end", async ({ box, page }) => {
  await page.goto("#/desk/drills");
  await page.getByLabel("Take the box and traffic from").selectOption("hollin-bridge/morning");
  await box.button("Start a new drill").click();
  await page.getByLabel("Minutes allowed").fill("45");
  await expect(page.getByRole("list", { name: "Warnings" })).toContainText("and the shift ends at 08:15");
  await box.audit();
});
