import { expect } from "@playwright/test";

export const captionsOn = (page) => page.locator(".phone-call").getByRole("log");

/** Checks the repeat of a message, and corrects it if it was misheard. */
export async function checkRepeat(box, page, wanted) {
  const repeat = captionsOn(page).locator("p").last();
  await box.button("That is correct").waitFor();
  if (!(await repeat.textContent()).includes(wanted)) await box.button("That is wrong").click();
  await expect(repeat).toContainText(wanted);
  await box.button("That is correct").click();
}

export async function choose(page, answers) {
  for (const [label, answer] of Object.entries(answers))
    await page.getByRole("combobox", { name: label, exact: true }).selectOption(answer);
}

export async function sayInWords(page, words) {
  await page.getByLabel("Say it in your own words").fill(words);
  await page.keyboard.press("Enter");
}
