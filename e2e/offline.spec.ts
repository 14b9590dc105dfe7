import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { staticFiles } from "../src/cli/static-files.ts";
import { expect, test } from "./box.ts";

test.use({ serviceWorkers: "allow" });

/** The files that tell one release from the next, each with its type and where the release's name goes in it. */
const NAMED = {
  "/": {
    file: "index.html",
    type: "text/html",
    before: /(?<=<html)/,
    text: (name) => ` data-release="${name}"`,
  },
  "/offline.js": { file: "offline.js", type: "text/javascript", before: /(?<="id":")/, text: (name) => name },
};

/** A plain static host, with the site under a sub-path. It never answers a request for `slow`. */
async function staticHost() {
  const files = staticFiles("dist/app");
  const host = { release: "first" };
  const server = createServer((request, response) => {
    if (!request.url.startsWith("/school/")) return response.writeHead(404).end();
    request.url = request.url.replace("/school", "");
    if (request.url === "/slow") return server.emit("slow");
    const named = NAMED[request.url];
    if (!named) return files(request, response);
    const text = readFileSync(`dist/app/${named.file}`, "utf8").replace(
      named.before,
      named.text(host.release),
    );
    return response.writeHead(200, { "Content-Type": named.type }).end(text);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(host, {
    server,
    url: `http://127.0.0.1:${server.address().port}/school/`,
    stop: () => server.close().closeAllConnections(),
  });
}

const expectRelease = (page, name) => expect(page.locator("html")).toHaveAttribute("data-release", name);
const goHome = (page) => page.getByRole("link", { name: /^(Line Clear|Boxes)$/ }).click();

async function publish(host, page, release) {
  host.release = release;
  await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    if (installing) await new Promise((done) => installing.addEventListener("statechange", done));
  });
}

test("under a sub-path it asks nobody else, updates only between shifts, and works offline", async ({
  box,
  page,
}) => {
  const host = await staticHost();
  const asked = [];
  page.context().on("request", (request) => asked.push(request.url()));
  try {
    await page.goto(`${host.url}#/play/shortlands/evening`);
    await expect(page.getByRole("alert")).toContainText(/try .*shortlands\/afternoon/);
    await page.goto(`${host.url}#/play/shortlands/afternoon`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    await publish(host, page, "second");
    await box.type("route EH14 EH8");
    await expect(box.control("Button EH14")).toHaveAccessibleName(/EH8/);
    await expectRelease(page, "first");
    await goHome(page);
    await expectRelease(page, "second");
  } finally {
    host.stop();
  }

  await page.reload();
  await expectRelease(page, "second");
  await page.goto(`${host.url}#/play/preston/shift`);
  await expect(box.control("Lever 141")).toBeAttached();
  await page.goto(`${host.url}#/workshop`);
  await box.button("New panel").click();
  await expect(page.getByText("No mistakes")).toBeVisible();
  expect(asked.filter((url) => !url.startsWith(host.url) && !/^(blob|data):/.test(url))).toEqual([]);
});

test("a new release takes over, with one reload, although the old worker is busy", { tag: "@sweep" }, async ({
  page,
}) => {
  const host = await staticHost();
  try {
    await page.goto(`${host.url}#/rules`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    let loads = 0;
    page.on("load", () => loads++);
    for (const release of ["second", "third"]) {
      await publish(host, page, release);
      const busy = once(host.server, "slow");
      await page.evaluate(() => void fetch("slow", { cache: "no-store" }).catch(() => undefined));
      await busy;
      await goHome(page);
      await expectRelease(page, release);
      await page.getByRole("link", { name: "Rule book" }).click();
    }
    expect(loads).toBe(2);
  } finally {
    host.stop();
  }
});
