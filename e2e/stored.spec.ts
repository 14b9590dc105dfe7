import { readFileSync } from "node:fs";
import { boxOn, expect, test } from "./box.ts";

/** Browsers' databases and settings, as earlier releases left them. */

const fixture = (name) => JSON.parse(readFileSync(`test/stored/${name}`, "utf8"));

function useStored(stored) {
  test.use({
    storageState: ({ site }, use) =>
      use({ cookies: [], origins: [{ origin: new URL(site).origin, ...stored }] }),
  });
}

/** Every row of a table, read with no help from the app. */
const rowsOf = (page, database, table) =>
  page.evaluate(
    ([name, store]) =>
      new Promise((resolve) => {
        indexedDB.open(name).onsuccess = ({ target: { result: opened } }) => {
          opened.transaction(store).objectStore(store).getAll().onsuccess = ({ target }) =>
            resolve(target.result);
          opened.close();
        };
      }),
    [database, table],
  );

const storeIn = (stored, database, table) =>
  stored.indexedDB.find(({ name }) => name === database).stores.find(({ name }) => name === table);

test.describe("before the first release", () => {
  useStored(fixture("browser-1.json"));

  test("all that a browser stored opens", { tag: "@sweep" }, async ({ box, page }) => {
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
});

test.describe("at the first release", () => {
  // As if it had been passed then, with full marks in three categories that it never tested.
  const stored = fixture("4c7d590/browser.json");
  const third = storeIn(stored, "line-clear-class", "attempts").records.find(
    ({ value }) => value.name === "Third trainee",
  );
  Object.assign(third.value.standing.marks, { passed: true, shortfalls: [] });
  useStored(stored);

  test("a class's marks stand until the instructor asks, and then both are kept", { tag: "@sweep" }, async ({
    box,
    page,
  }) => {
    const row = page.getByRole("row", { name: "Third trainee" });
    await page.goto("#/desk");
    await expect(page.getByRole("listitem", { name: "Third trainee" })).toContainText("Passed");
    await page.goto("#/desk/results");
    await box.button("Mark again: Third trainee").click();
    await expect(row).toContainText(/Marked again on .*procedure not tested/);
    await page.reload();
    await expect(row.getByRole("cell").first()).toHaveText("passed");
    await expect(row.getByRole("cell", { name: "100", exact: true })).toHaveCount(4);
    await expect(row).toContainText(/Marked again on .*procedure not tested/);
    await box.audit();
    await box.button("Open Third trainee's shift").click();
    await expect(page.getByRole("dialog", { name: "Passed", exact: true })).toBeVisible();
    await box.button("Go to the debrief").click();
    await expect(page.getByRole("region", { name: "What is missing" })).toContainText(
      "only this attempt's commands and marks",
    );
  });

  test("one backup carries the record, the class, the drills and the boxes to another browser", async ({
    box,
    page,
    browser,
    site,
  }) => {
    await page.goto("#/record");
    await expect(page.getByRole("heading", { level: 1 })).toContainText("First trainee");
    await expect
      .poll(async () => (await rowsOf(page, "line-clear-data", "keptShifts"))[0].text)
      .toContain('"trace":');
    const backup = await box.saveToFile("Back up");
    expect(readFileSync(backup, "utf8")).not.toContain(
      storeIn(stored, "line-clear-class", "desk").records[0].value.key,
    );

    const elsewhere = await (
      await browser.newContext({ baseURL: site, storageState: { cookies: [], origins: [] } })
    ).newPage();
    await elsewhere.goto("#/desk/results");
    const news = elsewhere.getByRole("region", { name: "Backup" }).getByRole("status");
    await elsewhere.getByLabel("Restore a backup").setInputFiles(backup);
    await expect(news).toHaveText(
      "Restored 2 attempts, 2 class results, 1 drill, 1 box and 1 shift to carry on.",
    );
    await expect(elsewhere.getByRole("row", { name: "Second trainee" })).toContainText("passed with help");
    await elsewhere.getByLabel("Restore a backup").setInputFiles("test/stored/4c7d590/record.json");
    await expect(news).toContainText("no work that was not here already");
    await elsewhere.goto("#/desk/drills");
    await expect(boxOn(elsewhere).button("Try: A foggy start")).toBeVisible();
    await elsewhere.goto("#/workshop");
    await expect(elsewhere.getByRole("link", { name: "Open: My panel" })).toBeVisible();
  });

  test("a tab of that release blocks nothing, and what it writes later is brought over", async ({
    box,
    page,
    context,
  }) => {
    const old = await context.newPage();
    await old.goto("icon.svg");
    await old.evaluate(
      () =>
        new Promise((resolve) => {
          indexedDB.open("line-clear-record", 1).onsuccess = ({ target }) =>
            resolve(void Object.assign(window, { held: target.result }));
        }),
    );
    await page.goto("#/record");
    await expect(page.getByRole("heading", { level: 1 })).toContainText("First trainee");
    await old.evaluate(
      () =>
        new Promise((resolve) => {
          const writing = window.held.transaction(["trainees", "attempts"], "readwrite");
          writing.objectStore("trainees").put({ id: "late", name: "Late trainee" });
          writing.objectStore("attempts").put({ id: "spoilt", marks: "none" });
          writing.oncomplete = () => resolve(null);
        }),
    );
    await page.reload();
    await expect(page.getByLabel("Trainee", { exact: true })).toContainText("Late trainee");
    await expect(page.getByRole("alert")).toContainText("One stored item cannot be read");
    await expect(page.getByRole("table", { name: "Attempts" }).locator("tbody tr")).toHaveCount(2);
    expect(box.errors).toEqual([]);
  });
});

test("an open that fails is tried again, persistence is asked for, and a later release can upgrade", {
  tag: "@sweep",
}, async ({ box, page, context }) => {
  await page.addInitScript(() => {
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (...values) {
      if (!sessionStorage.mended) throw new DOMException("busy", "UnknownError");
      return open.apply(this, values);
    };
    navigator.storage.persist = async () => Boolean(Object.assign(sessionStorage, { asked: "yes" }));
  });
  await box.open("hollin-bridge/morning");
  await expect(page.locator(".trouble")).toContainText("storage cannot be used");
  await page.evaluate(() => sessionStorage.setItem("mended", "yes"));
  await box.click("Lever 9");
  await expect(page.locator(".trouble")).toHaveCount(0);
  expect(await page.evaluate(() => sessionStorage.asked)).toBe("yes");

  const later = await context.newPage();
  await later.goto("icon.svg");
  await later.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("line-clear-data", 99).onsuccess = () => resolve(null);
      }),
  );
  await box.type("note After the upgrade");
  await expect(page.locator(".trouble")).toContainText("A newer Line Clear has upgraded");
});
