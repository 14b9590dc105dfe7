import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { lineClear, scratchFile, serve } from "../test/support/command-line.js";
import { firstDownload } from "../test/support/first-download.js";
import { findChromium } from "./find-browser.js";

// Measures the built app in Chromium with no GPU. Any scenario files given are measured as well as the boxes.

const WATCH_MS = 6000;
const CLICKS = 100;
const BOXES = lineClear("list", "--json").json.boxes.map(({ id }) => id);

const { url, stop } = await serve();
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ["--disable-gpu", "--disable-quic"],
});

/** Notes when the page has a frame, and when the stage is painted. */
function instrument() {
  Object.assign(window, { frameTimes: [], paints: [] });
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...area) {
    // A task posted from a frame runs once that frame has been painted.
    if (this.canvas.isConnected) setTimeout(() => window.paints.push(performance.now()));
    return clearRect.apply(this, area);
  };
  window.countFrames = (ms) =>
    new Promise((resolve) => {
      const [start, painted] = [performance.now(), window.paints.length];
      let frames = 0;
      const next = () => {
        frames++;
        const elapsed = performance.now() - start;
        if (elapsed < ms) requestAnimationFrame(next);
        else resolve({ fps: Math.round((1000 * frames) / elapsed), paints: window.paints.length - painted });
      };
      requestAnimationFrame(next);
    });
}

async function newPage() {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
  });
  await context.addInitScript(instrument);
  return context.newPage();
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const ready = (page) => page.locator(".accessible-control").first().waitFor({ timeout: 120_000 });

/** A shift some way in, with trains about. */
async function openAt(target, time) {
  const saved = scratchFile("shift.json");
  lineClear("run", target, "--auto", "--for", time, "--save", saved);
  const page = await newPage();
  await page.goto(url);
  await page.getByLabel("Open a saved shift").setInputFiles(saved);
  await ready(page);
  await sleep(1500);
  return page;
}

async function download() {
  const page = await newPage();
  const { kB, files } = await firstDownload(page, url);
  console.log(`Download before the first box: ${Math.round(kB)} kB gzipped, in ${files.length} files`);
  await page.close();
}

/** Collars go through the worker and back like any command, and every box has something to put one on. */
async function clickDelays(page) {
  const control = page
    .locator(".accessible-controls")
    .getByRole("button", { name: /^(Lever|Turn switch \S+ to centre|Put lever)/ })
    .first();
  await control.focus();
  await sleep(500);
  const { x, y, width, height } = await control.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.evaluate(() =>
    addEventListener("pointerdown", ({ timeStamp }) => Object.assign(window, { pressed: timeStamp }), true),
  );
  const delays = [];
  for (let click = 0; click < CLICKS; click++) {
    await sleep(200);
    await page.mouse.down({ button: "right" });
    await page.mouse.up({ button: "right" });
    await page.waitForFunction(() => window.paints.at(-1) > window.pressed, null, {
      polling: 150,
      timeout: 3000,
    });
    delays.push(
      await page.evaluate(() => window.paints.find((time) => time > window.pressed) - window.pressed),
    );
  }
  return Math.round(delays.sort((a, b) => a - b)[Math.ceil(CLICKS * 0.95) - 1]);
}

async function drawing(target, time) {
  const page = await openAt(target, time);
  const watch = (ms) => page.evaluate((each) => window.countFrames(each), ms);
  const idle = (await watch(2000)).paints;
  const p95 = await clickDelays(page);
  await press(page, "Automatic signaller");
  const slow = await watch(WATCH_MS);
  await press(page, "60×");
  await sleep(2000);
  const fast = await watch(WATCH_MS);
  console.log(
    `${target}: click p95 ${p95} ms; ${slow.fps} fps at 1×, ${fast.fps} at 60× (${Math.round((1000 * fast.paints) / WATCH_MS)} with a change); ${idle} paints while paused`,
  );
  await page.close();
}

/** What is still held after a collection, by the page and by its worker. */
async function heapMb(page) {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send("Target.getTargets");
  const { targetId } = targetInfos.find(({ type }) => type === "worker");
  const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
  const askWorker = async (method) => {
    const answer = once(session, "Target.receivedMessageFromTarget");
    await session.send("Target.sendMessageToTarget", {
      sessionId,
      message: JSON.stringify({ id: 1, method }),
    });
    return JSON.parse((await answer)[0].message).result;
  };
  const sizes = [];
  for (const ask of [(method) => session.send(method), askWorker]) {
    await ask("HeapProfiler.collectGarbage");
    sizes.push(((await ask("Runtime.getHeapUsage")).usedSize / 1e6).toFixed(1));
  }
  const { nodes } = await session.send("Memory.getDOMCounters");
  await session.detach();
  return `page ${sizes[0]} MB, worker ${sizes[1]} MB, ${nodes} nodes`;
}

async function memory(target) {
  const page = await openAt(target, "1s");
  await press(page, "Automatic signaller");
  await press(page, "60×");
  const hourNow = async () => Number((await page.getByRole("timer").textContent()).slice(0, 2));
  const start = await hourNow();
  for (const hours of [1, 4, 8]) {
    while (((await hourNow()) - start + 24) % 24 < hours) await sleep(1000);
    console.log(`After ${hours} h of ${target}: ${await heapMb(page)}`);
  }
  for (let change = 1; change <= 3 * BOXES.length; change++) {
    await page.goto(`${url}#/play/${BOXES[change % BOXES.length]}`);
    await sleep(1000);
    await ready(page);
    if (change % BOXES.length === 0) console.log(`After ${change} changes of box: ${await heapMb(page)}`);
  }
}

const [mode, ...given] = process.argv.slice(2);
try {
  if (mode === "memory") await memory(given[0]);
  else if (mode)
    for (const target of [mode, ...given]) await drawing(target, target.endsWith(".yaml") ? "3h" : "10m");
  else {
    await download();
    for (const target of ["hollin-bridge/morning", "shortlands/afternoon", "preston/shift", "milford/shift"])
      await drawing(target, "10m");
  }
} finally {
  await browser.close();
  stop();
}
