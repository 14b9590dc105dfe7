import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { expect, test } from "./box.ts";

test.use({ serviceWorkers: "allow" });

/** A plain static host, with the site under a sub-path. `release` makes it serve a newer one. */
async function staticHost() {
  const files = sirv("dist/app", { dev: true });
  const host = { release: "" };
  const server = createServer((request, response) => {
    if (!request.url.startsWith("/school/")) return response.writeHead(404).end();
    request.url = request.url.replace("/school", "");
    if (request.url !== "/offline.js") return files(request, response);
    const script = readFileSync("dist/app/offline.js", "utf8").replace('"id":"', `"id":"${host.release}`);
    return response.writeHead(200, { "Content-Type": "text/javascript" }).end(script);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(host, {
    url: `http://127.0.0.1:${server.address().port}/school/`,
    stop: () => server.close().closeAllConnections(),
  });
}

test("under a sub-path it asks nobody else, updates only between shifts, and works offline", async ({
  box,
  page,
}) => {
  const host = await staticHost();
  const asked = [];
  page.context().on("request", (request) => asked.push(request.url()));
  const waiting = () => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting));
  try {
    await page.goto(`${host.url}#/play/shortlands/evening`);
    await expect(page.getByRole("alert")).toContainText(/try .*shortlands\/afternoon/);
    await page.goto(`${host.url}#/play/shortlands/afternoon`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    await page.evaluate(() => Object.assign(window, { sameVisit: true }) && undefined);
    host.release = "newer";
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(waiting).toBe(true);
    await box.type("route EH14 EH8");
    await expect(box.control("Button EH14")).toHaveAccessibleName(/EH8/);
    expect(await page.evaluate(() => window.sameVisit)).toBe(true);

    const reloaded = page.waitForEvent("load");
    await page.getByRole("link", { name: "Line Clear" }).click();
    await reloaded;
    expect(await waiting()).toBe(false);
  } finally {
    host.stop();
  }

  await page.reload();
  await page.goto(`${host.url}#/play/preston/shift`);
  await expect(box.control("Lever 141")).toBeAttached();
  await page.goto(`${host.url}#/workshop`);
  await box.button("New panel").click();
  await expect(page.getByText("No mistakes")).toBeVisible();
  expect(asked.filter((url) => !url.startsWith(host.url) && !/^(blob|data):/.test(url))).toEqual([]);
});
