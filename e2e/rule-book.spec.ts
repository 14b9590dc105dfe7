import { readFileSync } from "node:fs";
import { scratchFile } from "../test/support/command-line.js";
import { expect, test } from "./box.ts";

const OURS = '=Never <b>force</b> the "door"';

async function fillIn(page, fields) {
  const form = page.getByRole("dialog");
  for (const [label, value] of Object.entries(fields)) {
    const list = form.getByRole("combobox", { name: label });
    if (["Severity", "Box"].includes(label)) await list.selectOption(value);
    else await form.getByLabel(label).fill(value);
  }
  await form.getByRole("button", { name: "Save" }).click();
}

test("a school changes the book, carries its changes in a file, and is marked by them", {
  tag: "@sweep",
}, async ({ box, page }) => {
  page.on("dialog", (dialog) => dialog.accept());
  const step = (words) => page.getByRole("listitem").filter({ hasText: words });
  await page.goto("#/rules");

  await test.step("change", async () => {
    await box.button("Change: Never force a relieving instrument.").click();
    await fillIn(page, { Severity: "minor", "How to do it": "Not this." });
    await box.button("Undo advice: Never force a relieving instrument.").click();
    await expect(step("Never force a relieving")).toContainText(/ring 5-3-1.*Minor.*The book has: safety/);
    await box.button("Change: Answer the bell promptly.").click();
    await fillIn(page, { "Seconds allowed": "2" });
    await expect(step("Answer the bell promptly")).toContainText("Within 2 s");

    await box.button("Add a local instruction").click();
    await fillIn(page, { "The rule": OURS, Box: "bridgeton-cross", "Never give": "pull 999" });
    await expect(page.getByRole("dialog")).toContainText("Bridgeton Cross has no lever called 999");
    await box.audit();
    await fillIn(page, { "Never give": "relieve force" });
    await expect(page.getByText("Saved. It is marked at Bridgeton Cross.")).toBeVisible();
  });

  await test.step("export and import", async () => {
    const text = readFileSync(await box.saveToFile("Export changes"), "utf8");
    const file = page.getByLabel("Import changes");
    await file.setInputFiles(scratchFile("bad.json", text.replace('"minor"', '"slight"')));
    await expect(page.getByText(/Nothing has been changed\. bad\.json:6: .*not "slight"/)).toBeVisible();
    await box.button("Undo all changes (3)").click();
    await expect(step(OURS)).toHaveCount(0);
    await file.setInputFiles(scratchFile("r.json", Buffer.from(`\uFEFF${text}`, "utf16le")));
    await expect(page.getByText("Imported 3 changes.")).toBeVisible();
    await page.reload();
    await expect(step(OURS)).toContainText("Never give relieve force");
  });

  await test.step("be marked", async () => {
    await box.open("bridgeton-cross/drill-ordinary-day?seed=1");
    await box.button("Begin").click();
    await expect(page.getByRole("region", { name: "Against the rule book" })).toContainText(
      "was not answered",
    );
    await box.click("Force the door of the relieving instrument");
    await box.type("hand-in");
    const result = page.getByRole("dialog");
    await expect(result).toContainText(/10:00:0\d Minor\. The bell from/i);
    await expect(result).toContainText(/Minor\. You forced the door/i);
    await expect(result).not.toContainText("A safety rule was broken");
    await expect(result).toContainText("punctualityNot tested");
    await expect(result.getByRole("row", { name: OURS }).getByRole("cell")).toHaveText(["0", "1"]);
    await page.getByRole("link", { name: "Back to the course" }).click();
    await page.goto("#/record");
    await expect(page.getByRole("table", { name: "Duties" })).toContainText(OURS);
    const backup = JSON.parse(readFileSync(await box.saveToFile("Back up"), "utf8"));
    expect(backup.rules["instrument-forced"]).toEqual({ severity: "minor" });
    expect(JSON.parse(backup.attempts[0].shift).rules).toEqual(backup.rules);
  });
});

test("the first release's settings hold, and an ordinary shift lists its duties", async ({ box, page }) => {
  await page.addInitScript(() => {
    const rules = { "arm-left-off": "off", "bell-unanswered": 1 };
    const state = { muted: true, hints: true, trainee: null, rules };
    localStorage.setItem("line-clear-settings", JSON.stringify({ state, version: 1 }));
  });
  await page.goto("#/rules");
  await expect(page.getByLabel("In force: Put a semaphore back")).not.toBeChecked();
  await box.open("bridgeton-cross/shift?seed=1");
  await box.button("60×").click();
  await expect(page.getByRole("region", { name: "Against the rule book" })).toContainText("was not answered");
  await box.button("Pause").click();
  await box.button("Save or end").click();
  const duty = page.getByRole("row", { name: "Answer the bell promptly." });
  await expect(duty.getByRole("cell")).toHaveText(["0", /^[1-9]/]);
});
