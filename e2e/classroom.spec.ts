import { readFileSync } from "node:fs";
import { lineClear, serve } from "../test/support/command-line.js";
import { boxOn, expect, test } from "./box.ts";

/** A name that is not localhost, so that the browser treats it as it would plain HTTP on a school's network. */
const HOST = "classroom.test";

function deskOn(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  page.on("dialog", (dialog) => dialog.accept());
  return {
    button,
    tile: (name) => page.getByRole("listitem", { name }),
    go: (name) => page.getByRole("link", { name, exact: true }).click(),
    async set(scenario) {
      await page.getByLabel("Shift or drill").selectOption(scenario);
      await page.getByLabel("Seed").fill("5");
      await button("Set it for everyone").click();
    },
  };
}

test("a class of two is set a shift, given faults, and collected, through reloads and a restarted server", async ({
  browser,
  page,
  box,
}) => {
  test.slow();
  let server = await serve();
  const { port } = new URL(server.url);
  const site = `http://${HOST}:${port}/`;
  const desk = deskOn(page);
  try {
    await page.goto(`${site}#/desk`);
    expect(await page.evaluate(() => window.isSecureContext)).toBe(false);
    await desk.button("Open a classroom").click();
    const code = await page.getByLabel("Class code").textContent();
    await box.audit();
    const names = ["First", "=1+1 <b>Second</b>"];
    const trainees = [];
    for (const name of names) {
      const own = await (await browser.newContext()).newPage();
      own.on("pageerror", (error) => box.errors.push(error.message));
      await own.goto(`${site}#/class`);
      await own.getByLabel("Your name").fill(name);
      for (const typed of name === "First" ? ["222222", code.toLowerCase()] : [code]) {
        await own.getByLabel("Class code").fill(typed);
        await own.getByRole("button", { name: "Join", exact: true }).click();
        await expect(
          own.getByText(typed === "222222" ? "No class has that code" : "You are in the class"),
        ).toBeVisible();
      }
      trainees.push({ page: own, ...boxOn(own), strip: own.getByRole("complementary", { name: "Class" }) });
    }
    const [first, second] = trainees;

    await test.step("assign and start", async () => {
      await desk.set("shortlands/afternoon");
      for (const { page: own } of trainees)
        await expect(own.getByRole("dialog")).toContainText("Get all 30 trains through");
      await expect(first.strip).toContainText("stopped the clock");
      await desk.button("Start everyone").click();
      await expect(first.clock).not.toHaveText("15:55:00");
      await expect(desk.tile(names[1])).toContainText("Working");
    });

    await test.step("inject for one, unseen, and observe", async () => {
      await desk.go("First");
      await box.click("Choose points 41");
      await page.getByLabel("What goes wrong").selectOption("points-undetected");
      await desk.button("Put the fault on").click();
      await expect(desk.button("Mend: 41 have no detection")).toBeVisible();
      await box.audit();
      await first.type("mend points-undetected 41");
      await expect(first.page.getByRole("alert")).toContainText("Only the instructor");
      await expect(first.button("Debrief")).toBeDisabled();
      await desk.button("Notes").click();
      await page.getByLabel("A note on this moment").fill("Had not noticed");
      await desk.button("Bookmark").click();
      await page.getByLabel("For everyone in the class").check();
      await page.getByLabel("A message").fill("Good afternoon");
      await desk.button("Send").click();
      for (const { strip } of trainees) await expect(strip).toContainText("Instructor: Good afternoon");
      await expect(first.messages).not.toContainText(/detection|noticed/);
      await desk.go("Back to the class");
      await expect(desk.tile("First")).toContainText("41 have no detection");
      await expect(desk.tile(names[1])).toContainText("FaultsNone");
      await box.audit();
    });

    await test.step("work goes on while the server is down, and is collected when it is back", async () => {
      await server.stop();
      await expect(second.strip).toContainText("Not in touch");
      await second.click("Button EH14");
      await second.click("Button EH8");
      await expect(second.control("Button EH14")).toHaveAccessibleName(/EH8/);
      await desk.go(names[1]);
      await desk.button("Notes").click();
      await page.getByLabel("A message").fill("Sent while down");
      await desk.button("Send").click();
      await expect(page.getByText("Commands still to reach them: 1")).toBeVisible();
      server = await serve(port);
      await expect(second.strip).toContainText("Sent while down");
      await desk.go("Back to the class");
    });

    await test.step("both sides reload", async () => {
      await Promise.all([page.reload(), second.page.reload()]);
      await expect(second.control("Button EH14")).toHaveAccessibleName(/EH8/);
      await expect(page.getByLabel("Class code")).toHaveText(code);
      for (const name of names) await expect(desk.tile(name)).toContainText("Working");
    });

    await test.step("collect", async () => {
      await desk.button("End and collect").click();
      await expect(first.page.getByRole("dialog")).toContainText("Not passed");
      await desk.go("Results");
      for (const name of names) await expect(page.getByRole("row", { name })).toContainText("not passed");
      await box.audit();
      expect(readFileSync(await box.saveToFile("Save as CSV"), "utf8")).toContain("'=1+1 <b>Second</b>");

      const file = await second.saveToFile();
      expect(JSON.parse(readFileSync(file, "utf8")).commands.map(({ text }) => text)).toEqual([
        "tell Good afternoon",
        "route EH14 EH8",
        "tell Sent while down",
        "hand-in",
      ]);
      expect(lineClear("replay", file).status).toBe(0);

      await desk.button("Open First's shift").click();
      await desk.button("Go to the debrief").click();
      await expect(page.getByRole("region", { name: "Faults and incidents" })).toContainText(
        "Bookmark: Had not noticed",
      );
    });
  } finally {
    await server.stop();
  }
  // The browser logs each attempt to reach the server while it is down.
  box.errors.splice(
    0,
    Number.POSITIVE_INFINITY,
    ...box.errors.filter((error) => !error.includes("ERR_CONNECTION_")),
  );
});

test("a drill is built by form, and worked in a second window with no server", { tag: "@sweep" }, async ({
  page,
  context,
  box,
}) => {
  const desk = deskOn(page);
  const sockets = [];
  context.on("page", (each) => each.on("websocket", (socket) => sockets.push(socket)));
  page.on("websocket", (socket) => sockets.push(socket));
  await page.goto("#/desk/drills");
  await page.getByLabel("Take the box and traffic from").selectOption("hollin-bridge/morning");
  await desk.button("Start a new drill").click();
  await page.getByLabel("Name").fill("A foggy start");
  await page.getByLabel("Briefing").fill("Keep a good look out.");
  await desk.button("None").click();
  await desk.button("Save the drill").click();
  await expect(page.getByText("the drill needs at least one train")).toBeVisible();
  await page.getByRole("region", { name: "Traffic" }).getByRole("checkbox").first().check();
  await page.getByLabel(/^Where/).selectOption("area area");
  await page.getByLabel("What goes wrong").selectOption("fog");
  await desk.button("Add the fault").click();
  await box.audit();
  await desk.button("Try it").click();
  await expect(page.getByRole("dialog", { name: "A foggy start" })).toContainText("Keep a good look out.");
  await desk.button("Begin").click();
  await desk.go("Back to the desk");
  await page.reload();
  await desk.button("Save the drill").click();
  await expect(page.getByText("The automatic signaller passes it")).toBeVisible();

  const download = page.waitForEvent("download");
  await desk.button("Export: A foggy start").click();
  const file = test.info().outputPath((await download).suggestedFilename());
  await (await download).saveAs(file);
  expect(lineClear("run", file, "--auto", "--json").json).toMatchObject({
    trains: { finished: 1 },
    marks: { passed: true },
  });

  await desk.button("Assign: A foggy start").click();
  await desk.button("Set it for everyone").click();
  const opening = context.waitForEvent("page");
  await desk.button("Open a trainee's window").click();
  const own = await opening;
  const trainee = boxOn(own);
  await own.getByLabel("Your name").fill("Only");
  await trainee.audit();
  await trainee.button("Join").click();
  await trainee.button("Look at the box while you wait").click();
  await expect(desk.tile("Only")).toContainText("the area is in fog");

  await desk.go("Only");
  await desk.button("Parts").click();
  const neighbour = await page.getByLabel("Who").inputValue();
  await desk.button("Take their part").click();
  await expect(desk.button("Hand the part back")).toBeVisible();
  await desk.button("Start everyone").click();
  await trainee.type(`bell ${neighbour} 4`);
  await desk.button("Repeat it").click();
  await expect(trainee.messages).toContainText("accepts");

  await page.reload();
  await desk.button("Pause everyone").click();
  await expect(trainee.button("Resume")).toBeDisabled();
  await page.close();
  await expect(trainee.button("Pause")).toBeEnabled();
  expect(sockets).toEqual([]);
  expect(box.errors).toEqual([]);
});
