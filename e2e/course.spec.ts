import { expect, test } from "./box.ts";

test("the first lesson is completed from its prompts alone, and goes in the record", async ({
  box,
  page,
}) => {
  await page.goto("#/");
  await box.audit();
  await page.getByRole("link", { name: "Start the first lesson" }).click();
  const card = page.locator(".lesson");
  await card.getByRole("button", { name: "Go on" }).waitFor();
  await page.locator(".accessible-control").first().waitFor();
  await box.audit();

  const follow = async (action) => {
    const [, from, to] = /Press (\w+), then (\w+)/.exec(action) ?? [];
    if (!from) return box.click(`Button ${/Pull button (\w+)/.exec(action)[1]}`, { button: "right" });
    await box.click(`Button ${from}`);
    await box.click(`(Exit b|B)utton ${to}`);
  };
  // Where a step gives no instruction, the trainee does for the second train what they did for the first.
  const learnt = [];
  for (;;) {
    const before = await card.textContent();
    if (before.includes("Lesson finished")) break;
    const [action] = /Press \w+, then \w+|Pull button \w+/.exec(before) ?? [];
    if (before.includes("Go on")) await box.button("Go on").click();
    // A wait can end by itself, and its button with it.
    else if (before.includes("Skip the wait")) await page.keyboard.press("n");
    else if (!action) await follow(learnt.shift());
    else {
      learnt.push(action);
      await follow(action);
    }
    await expect(card).not.toHaveText(before);
  }
  await expect(page.getByRole("dialog")).toContainText("Lesson finished");
  await box.audit();
  await page.getByRole("link", { name: "Back to the course" }).click();
  await expect(page.getByRole("listitem").filter({ hasText: "Signals and the diagram" })).toContainText(
    "Passed",
  );
  await expect(page.getByRole("region", { name: "What to practise next" })).toContainText(
    "Levers and locking",
  );
});

test("a lesson explains a wrong move, opens the glossary, and demonstrates", async ({ box, page }) => {
  await box.open("hollin-bridge/lesson-levers");
  await box.button("distant signals").click();
  await expect(page.getByRole("dialog")).toContainText("A yellow signal that warns");
  await box.button("Close").click();
  await box.button("Go on").click();
  await box.click("Lever 12");
  await expect(page.getByRole("alert")).toContainText(/Pull lever 12.*not next.*Pull lever 3/);
  await box.button("Show me").click();
  await expect(page.getByRole("alert")).toContainText("Lever 3 will not move");
  await expect(page.locator(".lesson")).toContainText("Step 3 of");
});

test("a guided drill coaches at once, and an assessed one only afterwards, in the debrief", async ({
  box,
  page,
}) => {
  await box.open("bridgeton-cross/drill-ordinary-day?seed=5");
  await expect(page.getByLabel("A link to this drill")).toHaveValue(
    /#\/play\/bridgeton-cross\/drill-ordinary-day\?seed=5$/,
  );
  await box.audit();
  await box.button("Begin").click();
  await box.click("Force the door of the relieving instrument");
  await expect(page.getByRole("region", { name: "Against the rule book" })).toContainText("ring 5-3-1");

  await page.goto("#/course");
  await page.getByRole("link", { name: "Assessed: An ordinary day at Bridgeton Cross" }).click();
  await box.button("Begin").click();
  await box.click("Force the door of the relieving instrument");
  await expect(box.control("Door of the relieving instrument")).toHaveAccessibleName(/open/);
  await expect(box.button("Debrief")).toBeDisabled();
  await expect(page.getByText("Against the rule book").or(box.button("Show me"))).toHaveCount(0);
  await box.button("60×").click();
  await expect(box.clock).not.toHaveText(/^10:00:0/);
  await box.button("Save or end").click();
  await box.button("Hand it in to be marked").click();
  await expect(page.getByRole("dialog")).toContainText(/Not passed.*A safety rule was broken/);
  await box.audit();
  const breach = page.getByRole("button", { name: /You forced the door/ });
  const time = await breach.locator("time").textContent();
  await breach.click();
  await expect(box.clock).toHaveText(new RegExp(`^${time}\\.\\d$`));
  await expect(page.getByRole("region", { name: "Against the rule book" })).toContainText("ring 5-3-1");
});

test("a rule that an instructor has turned off is not marked", async ({ box, page }) => {
  await page.goto("#/rules");
  await page.getByLabel("In force: Never force").uncheck();
  await box.audit();
  await box.open("bridgeton-cross/drill-ordinary-day");
  await box.button("Begin").click();
  await box.click("Force the door of the relieving instrument");
  await box.type("hand-in");
  await expect(page.getByRole("dialog")).toContainText("No rule has been broken");
});

test("bells are practised by reading and by sending", async ({ box, page }) => {
  await page.clock.install();
  await page.goto("#/bells");
  const practice = page.getByRole("region", { name: "Practice" });
  const codeFor = (name) =>
    page
      .getByRole("row")
      .filter({ has: page.getByText(name, { exact: true }) })
      .locator("th")
      .first()
      .textContent();
  const code = await codeFor(await practice.locator("strong").textContent());
  await box.audit();
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const group of code.split("-")) {
    for (let beat = 0; beat < Number(group); beat++) {
      await box.button("Tap").click();
      await page.clock.runFor(280);
    }
    await page.clock.runFor(480);
  }
  await page.clock.runFor(2000);
  await expect(practice).toContainText(`Right: ${code}`);

  await box.button("Reading").click();
  await box.button("Ring the bell").click();
  await page.clock.runFor(9000);
  const heard = (await practice.getByRole("img").textContent())
    .split(/ +/)
    .map(({ length }) => length)
    .join("-");
  for (const choice of await practice.locator(".actions button").allTextContents())
    if ((await codeFor(choice)) === heard) await box.button(choice).click();
  await expect(practice).toContainText("1 right out of 1");
});
