import { TABLE } from "../test/importing/samples.ts";
import { scratchFile } from "../test/support/command-line.js";
import { expect, test } from "./box.ts";

const link = (page, name) => page.getByRole("link", { name, exact: true });

test("a box is edited, found unsafe, kept, exported and set as a task", async ({ box, page }) => {
  await page.goto("#/workshop");
  await box.button("New lever frame").click();
  await box.control("Go to lever 1").waitFor();
  await page.setViewportSize({ width: 1024, height: 768 });
  await box.audit();
  await box.click("Go to lever 1");
  await expect(page.locator(".cm-activeLine")).toContainText("1: { name: Distant");

  // The line ends `releasedBy: [2, 3] }`.
  for (const _ of "releasedBy: [2, 3] }") await page.keyboard.press("Backspace");
  await expect(
    page.getByRole("button", { name: /^box.yaml, line \d+: this is not valid YAML/ }),
  ).toBeVisible();
  await page.keyboard.type("relea");
  await page.getByRole("option", { name: "releasedBy" }).click();
  await page.keyboard.type("2 }");

  await page.getByLabel("File", { exact: true }).selectOption({ index: 1 });
  await page.getByLabel("File", { exact: true }).selectOption("box.yaml");
  await page.getByRole("textbox", { name: "box.yaml" }).press("ControlOrMeta+z");
  await expect(page.locator(".cm-activeLine")).not.toContainText("2 }");
  await page.keyboard.press("ControlOrMeta+y");
  await link(page, "Locking table").click();
  await expect(page.getByRole("row", { name: "1 Distant 2", exact: true })).toBeVisible();
  await box.audit();

  await link(page, "Check").click();
  await box.button("Run the check").click();
  await expect(
    page.getByRole("heading", { name: "Distant 1 is off while signal 3 is at danger." }),
  ).toBeVisible();
  await box.audit();
  await box.button("Open it in the debrief").first().click();
  await expect(page.getByRole("slider")).toBeVisible();
  await page.goBack();
  await expect(
    page.getByRole("heading", { name: "Unsafe" }).or(page.getByText("Unsafe", { exact: true })),
  ).toBeVisible();

  await page.reload();
  const file = await box.saveToFile("Export");
  await link(page, "Your boxes").click();
  page.once("dialog", (dialog) => dialog.accept());
  await box.button("Delete: My lever frame").click();
  await page.getByLabel("Choose files").setInputFiles(file);
  await link(page, "Locking table").click();
  await expect(page.getByRole("row", { name: "1 Distant 2", exact: true })).toBeVisible();

  await page.goto("#/desk/drills");
  await page
    .getByLabel("Take the box and traffic from")
    .selectOption({ label: "My lever frame: Morning turn" });
  await box.button("Start a new drill").click();
  await box.button("Try it").click();
  await expect(box.control("Lever 6")).toBeAttached();
});

test("a spreadsheet becomes a frame that can be worked, and a long check can be cancelled", async ({
  box,
  page,
}) => {
  await page.goto("#/workshop");
  await page.getByLabel("Choose files").setInputFiles(scratchFile("halt.csv", TABLE.replace("4,5,", "4,9,")));
  await expect(page.getByRole("status")).toContainText("halt.csv:4: lever 9");
  await box.audit();
  await page.getByLabel("Choose files").setInputFiles(scratchFile("halt.csv", TABLE));
  await box.button("Play").click();
  await box.click("Lever 3");
  await expect(page.locator(".refusal")).toContainText("4");

  await page.goto("#/workshop");
  await page.getByLabel("Box to copy").selectOption("preston");
  await box.button("Copy").click();
  await link(page, "Check").click();
  await box.button("Run the check").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await box.button("Cancel").click();
  await expect(page.getByText("Cancelled, so nothing is known.")).toBeVisible();
});
