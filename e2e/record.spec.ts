import { readFileSync } from "node:fs";
import { scratchFile } from "../test/support/command-line.js";
import { expect, test } from "./box.ts";

async function attempt(page) {
  await page.goto("#/play/earlswood/drill-signal");
  await page.getByRole("button", { name: "Begin" }).click();
  await page.getByLabel("Type a command").fill("hand-in");
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Back to the course" }).click();
}

async function addTrainee(page, name) {
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("button", { name: "Add a trainee" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(name);
}

const attempts = (page) => page.getByRole("table", { name: "Attempts" }).locator("tbody tr");

test("two tabs share one record, which exports as text and survives a backup", async ({
  box,
  page,
  context,
  browser,
  site,
}) => {
  const name = '=SUM(A1), "Zoë" <b>';
  await page.goto("#/record");
  await addTrainee(page, name);
  const other = await context.newPage();
  await attempt(other);
  await expect(attempts(page)).toHaveCount(1);
  await box.audit();
  await attempt(page);
  await other.goto("#/record");
  await expect(attempts(other)).toHaveCount(2);

  await page.goto("#/record");
  const csv = readFileSync(await box.saveToFile("Export everyone as CSV"), "utf8");
  expect(csv).toMatch(/^\uFEFFtrainee,when,exercise/);
  expect(csv.split("\r\n")[1]).toContain(`"'=SUM(A1), ""Zoë"" <b>",20`);
  const backup = await box.saveToFile("Back up");

  const elsewhere = await (await browser.newContext({ baseURL: site })).newPage();
  await elsewhere.goto("#/record");
  const restore = async (file, news) => {
    await elsewhere.getByLabel("Restore a backup").setInputFiles(file);
    await expect(elsewhere.getByRole("region", { name: "Backup" }).getByRole("status")).toContainText(news);
  };
  const text = readFileSync(backup, "utf8");
  await restore(backup, "Restored 2 attempts");
  await restore(scratchFile("cut.json", text.slice(0, 900)), /cut short. Nothing has been changed/);
  await restore(
    scratchFile("new.json", text.replace(/"version":\d+/, '"version":99')),
    "made by a newer Line Clear",
  );
  await restore(
    scratchFile("bad.json", text.replace('"passed":false', '"passed":3')),
    "this backup is damaged",
  );
  await restore(backup, "no work that was not here already");
  await elsewhere.getByLabel("Trainee").selectOption({ label: name });
  await expect(attempts(elsewhere)).toHaveCount(2);
  await elsewhere.getByRole("button", { name: "A signal failure", exact: true }).first().click();
  await expect(elsewhere.getByRole("dialog")).toContainText("Nothing was done");
});

test("with storage full, an attempt is held, said to be, and stored once there is room", async ({
  box,
  page,
}) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      if (!sessionStorage.roomy && this.name === "attempts")
        throw new DOMException("full", "QuotaExceededError");
      return put.apply(this, values);
    };
  });
  await attempt(page);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await page.getByRole("alert").getByRole("link", { name: "Record" }).click();
  await expect(attempts(page)).toHaveCount(1);
  expect(JSON.parse(readFileSync(await box.saveToFile("Back up"), "utf8")).attempts).toHaveLength(1);
  await page.evaluate(() => sessionStorage.setItem("roomy", "yes"));
  await box.button("Try again").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.reload();
  await expect(attempts(page)).toHaveCount(1);
});
