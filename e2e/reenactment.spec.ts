import { expect, test } from "./box.ts";

test.use({ reducedMotion: "reduce" });

test("Shortlands is taken through all five chapters", async ({ box, page }) => {
  const onTo = (chapter) => page.getByRole("link", { name: `Next chapter: ${chapter}` }).click();
  await page.goto("#/");
  await page.getByRole("link", { name: /Shortlands, 1976/ }).click();
  await expect(page.getByRole("article").first()).toContainText("What the signaller knew");
  await onTo("What happened");

  const narration = page.locator(".narration");
  for (let step = 2; step <= 9; step++) {
    await box.button("Next step").click();
    await expect(narration).toContainText(`Step ${step} of 9`);
  }
  await box.button("Back a step").click();
  await box.button("Back a step").click();
  await expect(narration).toContainText(/The blades move under the second.*¶8, ¶30/);
  await expect(box.clock).toHaveText("16:10:14.5");
  await page.getByLabel("Moment in the shift").press("End");
  await onTo("Your turn");

  await box.click("Button EH14");
  await box.click("Button EH8");
  await box.button("60×").click();
  await expect(page.locator(".your-turn")).toContainText(
    /No accident, and no signal is passed.*standing still/,
  );

  await page.getByRole("link", { name: "4. What if" }).click();
  const [asItWas, yours] = ["As it happened", "Your version"].map((name) =>
    page.getByRole("region", { name }),
  );
  await page.getByRole("slider", { name: /Route set after/ }).fill("46");
  await expect(yours).toContainText("Vehicle 1 of 1G50 is derailed");
  await box.button("Keep this version").click();
  await page.getByLabel("A separate overlap track circuit").check();
  await expect(yours).toContainText(/No accident.*Points 41 are locked/);
  await expect(asItWas).toContainText("Vehicle 2 of 1G50 is derailed");
  await expect(page.getByRole("region", { name: "Kept 1" })).toContainText("Vehicle 1 of 1G50");
  await onTo("Findings");

  const question = page.getByRole("group", { name: /Where is the train/ });
  await question.getByLabel("Standing at EH14").check();
  await expect(question).toContainText("Not quite");
  await question.getByLabel("Either").check();
  await expect(question).toContainText("Yes. BY covers both sides");
  await expect(page.getByRole("row", { name: /Speed at the points/ })).toContainText("24.6 mph");
  await expect(page.getByRole("row", { name: /while the blades move/ })).toContainText("Differs");

  await page.goBack();
  await expect(asItWas).toBeVisible();
});

for (const [name, accident] of [
  ["earlswood", "is derailed at 57"],
  ["harrow-north", "is derailed at 217"],
  ["bridgeton-cross", "collide at 15 mph"],
  ["preston", "are derailed at 107"],
  ["milford", "meets a road vehicle"],
]) {
  test(`${name} opens from its link, and comes out as it did`, {
    tag: name === "preston" ? [] : "@sweep",
  }, async ({ box, page }) => {
    await page.goto(`#/play/${name}/accident`);
    await expect(page.getByRole("article")).toContainText("The place");
    await page.getByRole("link", { name: "4. What if" }).click();
    await expect(page.getByRole("region", { name: "As it happened" })).toContainText(accident);
    await page.getByRole("link", { name: "3. Your turn" }).click();
    await expect(box.button("Go")).toBeVisible();
  });
}
