import { execFileSync } from "node:child_process";
import { expect, test } from "../box.ts";
import { keysOn } from "../keys.ts";

/** Every scenario from start to finish, by keyboard alone. It is too long for CI. */

const { scenarios } = JSON.parse(
  execFileSync("node", ["bin/line-clear.js", "list", "--json"], { encoding: "utf8" }),
);
const ofKind = (wanted) => scenarios.filter(({ kind }) => kind === wanted);

test.use({ reducedMotion: "reduce" });

for (const { id } of ofKind("lesson")) {
  test(`lesson ${id} is finished`, async ({ box, page }) => {
    await box.open(id);
    await keysOn(page).follow("s");
    await expect(page.getByRole("dialog")).toContainText("Lesson finished");
  });
}

for (const { id } of ofKind("drill")) {
  test(`drill ${id} is passed`, async ({ box, page }) => {
    const keys = keysOn(page);
    await box.open(id);
    await keys.press("Begin");
    await box.button("Pause").waitFor();
    await page.keyboard.press("p");
    await box.button("Resume").waitFor();
    await keys.follow("n");
    await expect(page.getByRole("dialog")).toContainText(/^Passed/);
    await keys.press("Go to the debrief");
    await keys.tabTo(/^Ask about/);
    await page.keyboard.press("Enter");
    await expect(page.locator(".explaining .spoken")).toContainText("Why");
  });
}

for (const { id } of ofKind("shift")) {
  test(`shift ${id} is worked to its end`, async ({ box, page }) => {
    await box.open(id);
    await box.button("Pause").waitFor();
    await page.keyboard.press("p");
    await box.button("Resume").waitFor();
    await keysOn(page).follow("n");
    await expect(page.getByRole("dialog")).toContainText("No rule has been broken");
  });
}

for (const { id } of ofKind("reenactment")) {
  test(`reenactment ${id} is taken through every chapter`, async ({ box, page }) => {
    const keys = keysOn(page);
    await page.goto(`#/play/${id}`);
    await keys.press("Next chapter: What happened");

    const narration = page.locator(".narration");
    const [, steps] = /Step 1 of (\d+)/.exec(await narration.getByRole("heading").textContent());
    for (let step = 2; step <= Number(steps); step++) {
      await page.keyboard.press("ArrowRight");
      await expect(narration).toContainText(`Step ${step} of`);
    }
    await expect(page.getByRole("img", { name: /^On the ground.* on the / })).toBeVisible();
    await keys.press("Next chapter: Your turn");

    await keys.press(/^Go$/);
    const outcome = page.locator(".your-turn .outcome");
    await expect(async () => {
      await page.keyboard.press("n");
      await expect(outcome).toBeVisible({ timeout: 200 });
    }).toPass({ intervals: [0] });

    await keys.press("4. What if");
    await keys.tabTo(await page.locator(".safeguard").first().textContent());
    await page.keyboard.press("Space");
    await keys.press("Keep this version");
    await expect(page.getByRole("region", { name: "Kept 1" })).toBeVisible();
    await keys.press("Next chapter: Findings");

    const question = page
      .getByRole("group")
      .filter({ has: page.getByRole("radio") })
      .first();
    await keys.tabTo(await question.locator("label").first().textContent());
    await page.keyboard.press("Space");
    await expect(question).toContainText(/Yes\.|Not quite/);
    expect(box.errors).toEqual([]);
  });
}
