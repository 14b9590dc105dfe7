import { readFileSync } from "node:fs";
import { lineClear, scratchFile } from "../test/support/command-line.js";
import { expect, test } from "./box.ts";

const openFile = async (page, file) => {
  await page.goto("#/");
  await page.getByLabel("Open a saved shift").setInputFiles(file);
};

test("a shift survives a reload, with its timers where they were", async ({ box, page }) => {
  await box.open("shortlands/afternoon");
  for (const command of ["route EH14 EH16", "fault track-occupied CA", "cancel EH14"])
    await box.type(command);
  await box.button("5×").click();
  await expect(box.control("Button EH14")).toHaveAccessibleName(/approach locked for 11\d s/);
  await box.button("Pause").click();
  await box.button("Resume").waitFor();
  const before = [await box.clock.textContent(), await box.control("Button EH14").getAttribute("aria-label")];
  await page.reload();
  await expect(box.clock).toHaveText(before[0]);
  await expect(box.control("Button EH14")).toHaveAccessibleName(before[1]);
});

for (const [id, tag] of [
  ["hollin-bridge/morning", "@sweep"],
  ["shortlands/afternoon", []],
]) {
  test(`${id} saved in the browser replays to the same hash in Node, and opens again`, { tag }, async ({
    box,
    page,
  }) => {
    await box.open(id);
    await box.button("Automatic signaller").click();
    await box.button("60×").click();
    await expect(box.messages).toContainText("has gone on to", { timeout: 60_000 });
    await box.button("Pause").click();
    await box.button("Resume").waitFor();
    const clock = await box.clock.textContent();
    await box.button("Save or end").click();
    const file = await box.saveToFile();
    expect(lineClear("replay", file, "--json")).toMatchObject({
      status: 0,
      json: { hash: JSON.parse(readFileSync(file, "utf8")).hash },
    });
    await openFile(page, file);
    await expect(box.clock).toHaveText(clock);
  });
}

test("a saved shift with a mistake in its box names the file, line and cause", async ({ box, page }) => {
  const file = scratchFile("shift.json");
  lineClear("run", "shortlands/afternoon", "--for", "1s", "--save", file);
  await openFile(
    page,
    scratchFile("spoilt.json", readFileSync(file, "utf8").replace("speed: 60", "speed: fast")),
  );
  await expect(page.getByRole("alert")).toHaveText(
    /shortlands\/box\.yaml:\d+: speed must be a number, not "fast"/,
  );
  await expect(box.clock).toBeHidden();
});

test("under an engine that brakes less, a shift keeps its marks and its debrief", { tag: "@sweep" }, async ({
  box,
  page,
  context,
}) => {
  const file = scratchFile("shift.json");
  lineClear("run", "hollin-bridge/morning", "--auto", "--for", "20m", "--save", file);
  const debrief = async (opener) => {
    await page.goto("#/");
    await page.reload();
    await openFile(page, file);
    await box.button(opener).click();
    await page.getByLabel("Moment in the shift").fill("9000");
    await box.click("Ask about lever 3");
    await expect(box.clock).toHaveText(/:00\.0$/);
    await expect(page.getByRole("region", { name: "Why it is like this" })).toContainText("Lever 3 is");
    const ground = await page.locator(".ground svg").first().innerHTML();
    // React numbers its ids by what was drawn before.
    return [await page.locator(".explaining").innerText(), ground.replaceAll(/_r_\w+_/g, "id")];
  };
  const asItWas = await debrief("Debrief");

  await context.route("**/assets/main-*.js", async (route) => {
    const code = await (await route.fetch()).text();
    await route.fulfill({
      contentType: "text/javascript",
      body: code.replace(/serviceBrake:\w+\.serviceBrake/, "$&*0.95"),
    });
  });
  expect(await debrief("Go to the debrief")).toEqual(asItWas);
  await expect(box.button("Take over from here")).toBeDisabled();
  await box.button("Back to the marks").click();
  await expect(page.getByText("No rule has been broken")).toBeVisible();
  await box.audit();
  await box.button("Carry on from today's result, as a copy").click();
  await expect(box.button("Resume")).toBeVisible();
});

test("a released shift that replays differently is debriefed from its events", async ({ box, page }) => {
  const saved = JSON.parse(readFileSync("test/stored/4c7d590/failed-drill.shift.json", "utf8"));
  await openFile(page, scratchFile("edited.json", JSON.stringify({ ...saved, commands: [] })));
  await expect(page.getByRole("heading", { name: "The marks as they were given: Not passed" })).toBeVisible();
  await page.getByRole("button", { name: "1A41 was kept at EH14" }).click();
  await expect(box.clock).toHaveText("10:06:26.0");
  await expect(page.getByRole("region", { name: "What is missing" })).toContainText(
    "built from the recorded events",
  );
});

test("when the worker fails, the page says so and offers the shift as a file", async ({ box, page }) => {
  await box.open("hollin-bridge/morning");
  await box.click("Lever 9");
  await expect(box.control("Lever 9")).toHaveAccessibleName(/reversed/);
  await page.workers()[0].evaluate(() => void setTimeout(() => reportError(new Error("a fuse has blown"))));
  await expect(page.locator(".trouble")).toContainText(/simulation has stopped.*a fuse has blown/);
  const { status, json } = lineClear("replay", await box.saveToFile("Save the shift to a file"), "--json");
  expect(status).toBe(0);
  expect(json.events).toContainEqual(expect.objectContaining({ kind: "lever", id: "9" }));
  box.errors.splice(0, box.errors.length, ...box.errors.filter((error) => !error.includes("fuse")));
});

test("when storage is full, the shift goes on and is offered as a file", async ({ box, page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await box.open("hollin-bridge/morning");
  await expect(page.locator(".trouble")).toContainText("storage is full. The shift is not being kept");
  await box.click("Lever 9");
  await expect(box.control("Lever 9")).toHaveAccessibleName(/reversed/);
  expect(lineClear("replay", await box.saveToFile("Save the shift to a file")).status).toBe(0);
});
