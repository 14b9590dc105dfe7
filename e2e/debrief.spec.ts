import { lineClear, scratchFile } from "../test/support/command-line.js";
import { expect, test } from "./box.ts";
import { checkRepeat, sayInWords } from "./calls.ts";

async function telephone(box, page, words, repeat) {
  await box.button("Telephone").click();
  await sayInWords(page, words);
  await checkRepeat(box, page, repeat);
  await box.button("Messages").click();
}

async function skipUntil(box, text) {
  await expect(async () => {
    if (!(await box.messages.textContent()).includes(text)) await box.button("Skip ahead").click();
    await expect(box.messages).toContainText(text, { timeout: 400 });
  }).toPass();
}

test("a trainee works through a failed track circuit, rewinds, and takes over", async ({ box, page }) => {
  await box.open("shortlands/afternoon?seed=1");
  await box.button("Pause").click();
  await box.button("Skip ahead").click();
  await box.button("Faults").click();
  await page.getByLabel("Fault", { exact: true }).selectOption("track-occupied");
  await page.getByLabel("Where").selectOption("AA");
  await box.button("Start the fault").click();

  await box.click("Button EH14");
  await box.click("Button EH8");
  await telephone(box, page, "technician, AA has failed", "Alpha Alpha");
  await skipUntil(box, "1A40 is waiting at signal EH14");
  await expect(box.control("Button EH14")).toHaveAccessibleName(/AA is occupied/);
  await telephone(box, page, "1A40 examine AA", "between points four one and points four two");
  await telephone(
    box,
    page,
    "1A40 pass EH14, track circuit failure, as far as EH8",
    "one four at danger, and go at caution as far as signal Echo Hotel eight",
  );
  await skipUntil(box, "1A40 is waiting at signal EH8");
  const reached = await box.clock.textContent();

  await box.button("Debrief").click();
  await page
    .getByRole("button", { name: /Fault: AA shows occupied/ })
    .last()
    .click();
  await box.click("Ask about track AA");
  const why = page.getByRole("region", { name: "Why it is like this" });
  await expect(why).toContainText("A fault began");
  await box.audit();
  await page.getByLabel("Back a tick").click();
  await expect(why).toContainText("AA shows clear");

  await box.button("Take over from here").click();
  await expect(page).toHaveURL(/#\/kept\/taken-over/);
  await box.button("Resume").waitFor();
  await box.click("Button EH14");
  await box.click("Button EH8");
  await box.button("Resume").click();
  await box.button("15×").click();
  await expect(box.control("Button EH14")).toHaveAccessibleName(/off/);

  await box.open("shortlands/afternoon?seed=1");
  await expect(box.clock).toHaveText(reached);
});

test("a saved file opens in the debrief, which plays and draws the train graph", async ({ box, page }) => {
  const file = scratchFile("morning.json");
  lineClear("run", "hollin-bridge/morning", "--auto", "--for", "4m", "--save", file);
  await page.goto("#/");
  await page.getByLabel("Open a saved shift").setInputFiles(file);
  await box.button("Debrief").click();

  await expect(page.getByRole("img", { name: /^On the ground\. 2B14 is .* on the Down Main/ })).toBeVisible();
  await expect(page.getByTitle("Track T3")).toBeVisible();
  await page.getByLabel("Moment in the shift").fill("0");
  await expect(page.getByRole("img", { name: "On the ground. There are no trains." })).toBeVisible();
  await box.button("▸ Slow").click();
  await expect(box.clock).toHaveText(/07:30:00\.[2-9]/);
  await box.button("Show the train graph").click();
  await expect(page.getByRole("img", { name: /time-distance graph/ })).toContainText("2B14");
  await box.audit();
});
