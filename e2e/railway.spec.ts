import { expect, test } from "./box.ts";

test("one person works a railway from box to box, and debriefs all of it", async ({ page, box }) => {
  const chooser = page.getByRole("combobox", { name: "Box" });
  await page.goto("#/");
  await page.getByRole("link", { name: "Morning on the line, starting at Stainby" }).click();
  await box.button("Automatic signaller").click();
  await box.button("60×").click();
  await expect(box.clock).toHaveText(/07:(0[6-9]|[1-5])/, { timeout: 45_000 });
  await box.button("Pause").click();

  await chooser.selectOption("Westcote");
  await expect(page.getByRole("dialog", { name: "Taking over at Westcote" })).toContainText(
    "Nothing has failed",
  );
  await box.audit();
  await box.button("Only watch").click();
  await box.type("note Only looking");
  await expect(page.getByRole("alert").filter({ hasText: "until you sign on" })).toBeVisible();
  await box.button("Take over").click();
  await box.button("Sign on").click();
  await expect(box.messages).toContainText("You have signed on");

  await box.button("Debrief").click();
  await box.button("Show the train graph").click();
  const graph = page.getByRole("img", { name: /^A time-distance graph/ });
  for (const name of ["Stainby", "Hollin Bridge", "Westcote"]) await expect(graph).toContainText(name);
  await chooser.selectOption("Stainby");
  await expect(box.control("Ask about instrument Aldersyke")).toBeVisible();
  await expect(graph).toBeVisible();
  await box.button("Back to the box").click();
  await expect(chooser).toHaveValue("westcote");

  await box.button("Debrief").click();
  await chooser.selectOption("Hollin Bridge");
  await expect(box.control("Ask about instrument Kelderby")).toBeVisible();
  await box.button("Take over from here").click();
  await expect(box.control("Tapper to Kelderby")).toBeVisible();
  await expect(box.button("Take over")).toBeHidden();
});

test("switching out before the neighbours have agreed is a breach, which still shows from another box", async ({
  page,
  box,
}) => {
  await box.open("stainby-line/evening?box=stainby");
  await box.button("Switch out").click();
  await expect(page.getByText("You switched out before both boxes had repeated 7-5-5")).toBeVisible();
  await box.button("Switch in").click();
  await page.getByRole("combobox", { name: "Box" }).selectOption("Westcote");
  await box.button("Sign on").click();
  await box.button("Save or end").click();
  await expect(page.getByRole("region", { name: "At Hollin Bridge" })).toBeHidden();
  await page
    .getByRole("region", { name: "At Stainby" })
    .getByRole("button", { name: /You switched out before/ })
    .click();
  await expect(box.control("Ask about instrument Aldersyke")).toBeVisible();
});

test("what was pointed at in one box is forgotten at the next", async ({ page, box }) => {
  await box.open("stainby-line/morning?box=westcote");
  await page.mouse.move(...(await box.centreOf("Lever 24")));
  await expect(page.locator(".status")).toContainText("Lever 24");
  await page.getByRole("combobox", { name: "Box" }).selectOption("Stainby");
  await box.button("Sign on").click();
  await expect(box.control("Lever 8")).toBeVisible();
});
