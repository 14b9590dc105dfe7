import { expect, test } from "./box.ts";

test.beforeEach(({ page }) => page.clock.install());

test("a newcomer is at a working box in one click, and passes a train through by tapping the bells", async ({
  box,
  page,
}) => {
  test.slow();
  const when = (text) => expect(box.hint).toContainText(text, { timeout: 60_000 });
  const signal = async (neighbour, hint, code) => {
    await when(hint);
    await box.tap(neighbour, "1");
    await when(new RegExp(`Tap \\d.* to ${neighbour}`));
    await box.tap(neighbour, code);
  };
  await page.goto("");
  await page.getByRole("link", { name: "Work a shift at Hollin Bridge" }).click();
  await signal("Stainby", "Stainby is calling", "3-1");
  await box.click("Turn Stainby instrument to Line Clear");
  await signal("Westcote", "Offer it to Westcote", "3-1");
  await expect(box.control("Tapper to Westcote")).toHaveAccessibleName(/line clear/);
  for (const lever of [2, 11, 3, 4, 1]) await box.click(`Lever ${lever}`);

  await box.button("60×").click();
  await when("Stainby rang 2");
  const notice = page.getByText("Real time until the bell");
  await expect(notice).toBeVisible();
  const { y, height } = await notice.boundingBox();
  expect(y + height).toBeLessThanOrEqual((await page.locator(".workings").boundingBox()).y);
  await box.tap("Stainby", "2");
  await box.click("Turn Stainby instrument to Train on Line");
  await expect(page.getByRole("img", { name: /A train is in sight/ })).toBeVisible({ timeout: 30_000 });
  await expect(box.messages).toContainText("2B14 has gone on to Westcote", { timeout: 60_000 });
  await box.button("Register").click();
  await expect(page.getByRole("row", { name: /^2B14/ })).toContainText(/07:30.*07:30.*07:3\d/);
});

/** Does what a hint says, on the canvas. */
async function follow(box, hint) {
  const taps = /[Tt]ap (.*?),? to (.*)\.$/.exec(hint);
  if (taps)
    return box.tap(
      taps[2],
      taps[1].replace("one beat", "1").replace(" beats", "").replaceAll(", pause, ", "-"),
    );
  const [, verb, lever] = /(Pull|Push|Put back) lever (\d+)/.exec(hint) ?? [];
  if (lever && (await box.control(`Lever ${lever}`).count())) return box.click(`Lever ${lever}`);
  if (lever)
    return box.click(verb === "Put back" ? `Put lever ${lever} to the middle` : `${verb} lever ${lever}`);
  const [, neighbour, position] = /Put the (.*) instrument to (.*)\.$/.exec(hint) ?? [];
  if (neighbour) return box.click(`Turn ${neighbour} instrument to ${position}`);
  const [, entrance, exit] = /Press (\w+), then (\w+)/.exec(hint) ?? [];
  if (entrance) return box.click(`Button ${entrance}`).then(() => box.click(`(Exit b|B)utton ${exit}`));
  const [, button] = /Pull button (\w+)/.exec(hint) ?? [];
  if (button) return box.click(`Button ${button}`, { button: "right" });
  return box.click(`Select ${/Select (\S+)\./.exec(hint)[1]} for Milford crossing`);
}

for (const [id, done] of [
  ["earlswood", "2T10 has gone on to Salfords"],
  ["harrow-north", "T40 has gone on to North Harrow"],
  ["bridgeton-cross", "2P10 has gone on to Glasgow Green"],
  ["preston", "2B01 has gone on to Platforms 2-3"],
  ["milford", "1P10 has gone on to Haslemere"],
]) {
  test(`a train is taken through ${id} on the canvas, from the hints alone`, { tag: "@sweep" }, async ({
    box,
    page,
  }) => {
    test.slow();
    await box.open(`${id}/shift?seed=1`);
    await box.button("Pause").click();
    await box.button("Resume").waitFor();
    while (!(await box.messages.textContent()).includes(done)) {
      const [hint, time] = [await box.hint.textContent(), await box.clock.textContent()];
      if (hint.includes("The clock is stopped")) {
        await box.button("Skip ahead").click();
        // A skip can stop again within the same second, when a bell is about to ring.
        await expect(box.clock)
          .not.toHaveText(time, { timeout: 700 })
          .catch(() => undefined);
      } else {
        await follow(box, hint.replace(/ Or type .*/, ""));
        await expect(box.hint).not.toHaveText(hint);
      }
      await expect(page.locator(".refusal")).toBeHidden();
    }
    await expect(box.messages).not.toContainText(/danger|wrong/);
  });
}

test("a code can be picked from a list, and is shown on the Bells page", async ({ box, page }) => {
  await box.open("shortlands");
  await box.button("Bells").click();
  await page.getByLabel("Box to ring").selectOption("Nunhead");
  await page.getByLabel("Bell code").selectOption("obstruction-danger");
  await box.button("Ring").click();
  await expect(page.getByRole("region", { name: "Bells" })).toContainText("From Nunhead, 6");
  await box.audit();
});

test("the register can be kept by hand, and what is written stays text", async ({ box, page }) => {
  await box.open("shortlands/afternoon");
  await box.button("Skip ahead").click();
  await expect(box.messages).toContainText("has 1A40 for you");
  await box.button("Register").click();
  await page.getByLabel("Keep it myself").click();
  await box.button("1A40 departed: blank").click();
  await expect(page.getByRole("button", { name: /1A40 departed: 15:5\d/ })).toBeVisible();
  await page.getByLabel("Write across the page").fill("<b>Lamp</b> trimmed");
  await box.button("Write").click();
  await expect(page.getByRole("dialog")).toContainText("<b>Lamp</b> trimmed");
  await box.audit();
});
