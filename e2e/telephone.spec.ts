import { readFileSync } from "node:fs";
import { expect, test } from "./box.ts";
import { captionsOn, checkRepeat, choose, sayInWords } from "./calls.ts";

/** Stands in for the browser's speech, with one voice that is a server's and one that is its own. */
function listenForSpeech() {
  const voices = [
    { name: "remote", lang: "en-GB", localService: false },
    { name: "local", lang: "en-US", localService: true },
  ];
  window.spoken = [];
  window.SpeechSynthesisUtterance = class {
    constructor(text) {
      this.text = text;
    }
  };
  Object.assign(speechSynthesis, {
    getVoices: () => voices,
    speak: ({ voice, text }) => window.spoken.push(`${voice.name}: ${text}`),
    cancel: () => window.spoken.push("stopped"),
  });
}

async function runToCall(box, page, who) {
  const answer = page.getByRole("button", { name: `Answer ${who}` });
  await box.button("60×").click();
  await answer.click();
  await box.button("Pause").click();
}

test("a driver is heard, and is given an authority by pointing, which works nothing", async ({
  box,
  page,
}) => {
  await page.addInitScript(listenForSpeech);
  const spoken = () => page.evaluate(() => window.spoken);
  await box.open("shortlands/afternoon?seed=1");
  await runToCall(box, page, "Driver of 1A40");
  await box.button("Say again, exactly").click();
  await expect(captionsOn(page)).toContainText("This is the driver of one Alpha four zero.");
  await expect
    .poll(spoken)
    .toContain("local: I am standing at signal Echo Hotel one four, which is at danger.");

  await choose(page, { Message: "pass" });
  await expect(page.getByLabel("Signal", { exact: true })).toHaveValue("EH14");
  await expect(page.getByText("Still to give: reason and how far.")).toBeVisible();
  await box.click("Button EH16");
  await expect(page.getByLabel("How far", { exact: true })).toHaveValue("EH16");
  await expect(page.locator(".status")).not.toContainText("From EH16");
  await box.button("Point for train").click();
  await box.button("Name 1A40").click();
  await choose(page, { Reason: "signal-failed" });
  await box.audit();
  await box.button("Say it").click();
  await expect(captionsOn(page)).toContainText(
    "The signal has failed. Pass signal Echo Hotel one four at danger, and go at caution as far as signal Echo Hotel one six.",
  );
  await checkRepeat(box, page, "one four at danger, and go at caution as far as signal Echo Hotel one six");
  await expect(box.messages).toContainText("1A40 is going on at caution, past signal EH14");
  expect((await spoken()).at(-1)).toBe("stopped");
});

test("a line blockage is repeated, wrongly and then rightly, and its form is kept", {
  tag: "@sweep",
}, async ({ box, page }) => {
  await box.open("hollin-bridge?seed=1");
  await box.type("fault line-blockage T7");
  await runToCall(box, page, "Ganger");
  await sayInWords(page, "where exactly?");
  await choose(page, { "Their message": "line-wanted", "What or where": "T17" });
  await box.button("Repeat it back").click();
  await expect(captionsOn(page)).toContainText("No, that is wrong. I say again");
  await page.getByLabel("Say it in your own words").fill("you want T70");
  await expect(page.getByText("Nothing here is called T70.")).toBeVisible();
  await sayInWords(page, "You want the down main between signal four and Westcote");
  await expect(captionsOn(page)).toBeHidden();

  await box.button("Telephone").click();
  await choose(page, { "Who to call": "ganger", Message: "grant", Place: "T7" });
  await box.click("Lever 4");
  await expect(box.control("Lever 4")).toHaveAccessibleName(/normal/);
  await page.getByRole("group", { name: "Line blockage form" }).getByLabel("Authority number").fill("7");
  await box.audit();
  await box.button("Say it").click();
  await checkRepeat(
    box,
    page,
    "signal four and Westcote. It is protected by signal four. The authority number is seven",
  );
  const form = page.getByRole("table", { name: "Line blockage form" });
  await box.button("Forms (1)").click();
  await expect(form).toContainText(/Protected bysignal 4Authority number7Granted\d/);
  await box.button("Debrief").click();
  await expect(page.getByRole("region", { name: "Forms" })).toContainText("Authority number7");
});

test("someone who is being assessed gives the reason for each collar", { tag: "@sweep" }, async ({
  box,
  page,
}) => {
  await box.open("hollin-bridge/drill-obstruction?seed=1&mode=assessed");
  await page.keyboard.press("Escape");
  await box.button("Pause").click();
  for (const lever of ["Lever 3", "Lever 4"]) await box.click(lever, { button: "right" });
  const collars = page.getByRole("region", { name: "Collars" });
  await expect(collars).toContainText("Lever 4, no reason given");
  await choose(page, { Reason: "T7" });
  await box.audit();
  await box.button("Give it to all 2 with no reason").click();
  await expect(box.control("Lever 3")).toHaveAccessibleName(
    /Reminder for the Down Main between signal 4 and Westcote/,
  );

  await box.button("Collars").click();
  await box.button("Point for reason").click();
  await box.click("Lever 12");
  await box.button("Give it to lever 4").click();
  await expect(collars).toContainText("Lever 4, for points 12");
  await box.click("Lever 4", { button: "right" });
  await expect(page.getByRole("alert")).toContainText("The collar on 4 is for");
  await box.button("Take off Lever 4, for points 12").click();
  await box.button("Save or end").click();
  const { commands } = JSON.parse(readFileSync(await box.saveToFile(), "utf8"));
  expect(commands.map(({ text }) => text).filter((text) => text.includes("collar 4"))).toEqual([
    "collar 4 for nothing",
    "collar 4 for T7",
    "collar 4 for 12",
    "uncollar 4 for 12",
  ]);
});
