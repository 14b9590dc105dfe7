import { expect } from "@playwright/test";

/** Someone with a keyboard and nothing else, who goes by the words on the page. */
export function keysOn(page) {
  const { keyboard } = page;

  /** Tabs on until the focus is on a link, button or field with this name. */
  async function tabTo(name) {
    const target = ["button", "checkbox", "radio"]
      .reduce((any, role) => any.or(page.getByRole(role, { name })), page.getByRole("link", { name }))
      .first();
    await target.waitFor();
    for (let presses = 0; presses < 150; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press("Tab");
    }
    throw new Error(`Tab never reaches ${name}`);
  }

  async function press(name) {
    await tabTo(name);
    await keyboard.press("Enter");
  }

  /** Types each command that is offered, and presses `otherwise` when none is, until a dialog opens. */
  async function follow(otherwise) {
    const read = () =>
      page.evaluate(() => ({
        over: document.querySelector("dialog[open]") !== null,
        guide: document.querySelector(".lesson [aria-live], .hint").textContent,
        rest: ["[role=timer]", ".cards"].map((part) => document.querySelector(part).textContent).join(),
      }));
    for (let before = await read(); !before.over; before = await read()) {
      const [, command] = /Or type (.*)/.exec(before.guide) ?? [];
      const changed = (timeout) => expect.poll(read, { intervals: [10], timeout }).not.toEqual(before);
      if (command) {
        await keyboard.type(`/${command}\n`);
        await changed();
        // Escape would also leave the field, but would close a dialog that was just opening.
        await keyboard.press("Shift+Tab");
      } else {
        // A skip to a bell may be shorter than the clock can show.
        await expect(() => keyboard.press(otherwise).then(() => changed(2000))).toPass();
      }
    }
  }

  return { tabTo, press, follow };
}
