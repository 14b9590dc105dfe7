import { expect, test } from "./box.ts";

test("a train is taken through Shortlands by clicking on the canvas", async ({ box }) => {
  await box.open("shortlands/afternoon?seed=1");
  for (const name of ["Button EH14", "Button EH8", "Button EH8", "Exit button A620"]) await box.click(name);
  await expect(box.control("Button EH8")).toHaveAccessibleName(/route set to A620/);
  await box.button("60×").click();
  await expect(box.messages).toContainText("1A40 has gone on to Chislehurst Junction");
  await box.click("Button EH14", { button: "right" });
  await expect(box.control("Button EH14")).toHaveAccessibleName("Button EH14: at danger");
});

test("a refusal says what holds the points and how to free them", async ({ box, page }) => {
  await box.open("shortlands");
  await box.click("Turn switch 41 to normal");
  await box.click("Button EH14");
  await box.click("Button EH8");
  await expect(page.getByRole("alert")).toContainText(
    /held normal by their switch.*Turn switch 41 to centre/,
  );
});

test("the keyboard sets a route, leaves it working automatically, and cancels it", async ({ box, page }) => {
  await box.open("shortlands");
  for (const name of ["Button EH8", "Exit button A620", "Auto button for EH8"])
    await box.control(name).press("Enter");
  await expect(box.control("Auto button for EH8")).toHaveAccessibleName(/: on/);
  await box.control("Button EH8").press("Delete");
  await page.keyboard.press("c");
  await expect(box.control("Button EH8")).toHaveAccessibleName("Button EH8: at danger, collared");
});

test("controls still work after zooming and panning", async ({ box, page }) => {
  await box.open("shortlands");
  const fitted = await box.control("Button EH8").boundingBox();
  await page.mouse.move(...(await box.centreOf("Button EH8")));
  await page.mouse.wheel(0, -300);
  await expect
    .poll(async () => (await box.control("Button EH8").boundingBox()).width)
    .toBeGreaterThan(fitted.width * 1.2);
  const [x, y] = await box.centreOf("Button EH8");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 80, y, { steps: 4 });
  await page.mouse.up();
  expect((await box.centreOf("Button EH8"))[0]).toBeLessThan(x - 30);
  await box.click("Button EH8");
  await expect(page.locator(".status")).toContainText("From EH8");
  await box.button("Fit").click();
  expect(await box.control("Button EH8").boundingBox()).toEqual(fitted);
});

test.describe("on a tablet", () => {
  test.use({ hasTouch: true, viewport: { width: 1024, height: 768 } });

  test("a finger sets a route and cancels it", async ({ box, page }) => {
    await box.open("shortlands");
    const tap = async (name) => page.touchscreen.tap(...(await box.centreOf(name)));
    await tap("Button EH14");
    const { x, y, width } = await box.control("Button EH16").boundingBox();
    await page.touchscreen.tap(x + width / 2, y - 6);
    await expect(box.control("Button EH14")).toHaveAccessibleName(/off, route set to EH16/);
    await tap("Button EH14");
    await box.button("Pull EH14 to cancel").tap();
    await expect(box.control("Button EH14")).toHaveAccessibleName("Button EH14: at danger");
  });

  test("two fingers zoom about the point between them, and press nothing", async ({ box, page }) => {
    await box.open("shortlands");
    const { width } = await box.control("Button EH14").boundingBox();
    const [x, y] = await box.centreOf("Button EH14");
    const browser = await page.context().newCDPSession(page);
    const touch = (type, ...offsets) =>
      browser.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: offsets.map((by) => ({ x: x + by, y })),
      });
    await touch("touchStart", -30, 30);
    for (const apart of [40, 50, 60]) await touch("touchMove", -apart, apart);
    await touch("touchEnd");
    await expect
      .poll(async () => (await box.control("Button EH14").boundingBox()).width / width)
      .toBeCloseTo(2, 1);
    expect(Math.abs((await box.centreOf("Button EH14"))[0] - x)).toBeLessThan(5);
    await expect(page.locator(".status")).not.toContainText("From EH14");
  });
});

test("a box where nothing changes asks the browser for no frames", async ({ box, page }) => {
  await box.open("shortlands/afternoon");
  await box.button("Pause").click();
  await box.button("Resume").waitFor();
  const framesAskedFor = () =>
    page.evaluate(async () => {
      const ask = window.requestAnimationFrame;
      let asked = 0;
      window.requestAnimationFrame = (callback) => ++asked && ask(callback);
      await new Promise((resolve) => setTimeout(resolve, 1000));
      window.requestAnimationFrame = ask;
      return asked;
    });
  await expect.poll(framesAskedFor).toBe(0);
});

test("painting only what has changed leaves the same picture as painting it all", { tag: "@sweep" }, async ({
  box,
  page,
}) => {
  await box.open("shortlands/afternoon");
  await box.button("Hide hints").click();
  await box.button("Automatic signaller").click();
  await box.button("60×").click();
  await expect(box.messages).toContainText("has arrived");
  await box.button("Pause").click();
  await box.button("Resume").waitFor();
  // Any points that were moving must finish, or their lamps would flash.
  await box.button("Automatic signaller").click();
  await expect(page.getByRole("button", { name: /out of correspondence/ })).toHaveCount(0);
  await box.button("Pause").click();
  await box.button("Resume").waitFor();
  const keep = (name) =>
    page.locator(".stage canvas").evaluate(async (canvas, key) => {
      await new Promise((resolve) => setTimeout(resolve, 500));
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      window[key] = copy.getImageData(0, 0, canvas.width, canvas.height).data;
    }, name);
  await keep("patched");
  await box.button("Fit").click();
  await keep("whole");
  // Smoothed edges can differ by a shade where a patch cuts them.
  expect(
    await page.evaluate(
      () => window.whole.filter((value, at) => Math.abs(value - window.patched[at]) > 80).length,
    ),
  ).toBe(0);
});
