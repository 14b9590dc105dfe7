import { strict as assert } from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname } from "node:path";
import { text } from "node:stream/consumers";
import { lineClear, scratchFile } from "../test/support/command-line.js";
import { findFirefox } from "./find-browser.js";
import "../test/support/strip-types.js";

const { staticFiles } = await import("../src/cli/static-files.ts");

// Has the built engine replay every shift and accident in Firefox, and compares its hashes with Node's.

const worker = readdirSync("dist/app/assets").find((file) => /^main-.*\.js$/.test(file));
const shifts = lineClear("list", "--json")
  .json.scenarios.filter(({ kind }) => kind === "shift" || kind === "reenactment")
  .map(({ id, kind }) => {
    const file = scratchFile("shift.json");
    lineClear("run", id, kind === "shift" ? "--auto" : "--as-recorded", "--save", file);
    return { file: id, text: readFileSync(file, "utf8") };
  });

async function inPage(script) {
  const engine = new Worker(script, { type: "module" });
  const hashes = [];
  for (const source of await (await fetch("/shifts")).json()) {
    engine.postMessage({ kind: "resume", source, stamp: hashes.length });
    const { data } = await new Promise((resolve) =>
      engine.addEventListener("message", resolve, { once: true }),
    );
    hashes.push(data.update?.record.hash ?? data.problem);
  }
  await fetch("/hashes", { method: "POST", body: JSON.stringify({ hashes, browser: navigator.userAgent }) });
}

const files = staticFiles("dist/app");
const server = createServer(async (request, response) => {
  if (request.url === "/shifts") response.end(JSON.stringify(shifts));
  else if (request.url === "/hashes") server.emit("hashes", JSON.parse(await text(request)), response.end());
  else if (request.url !== "/") files(request, response);
  else
    response.setHeader("Content-Type", "text/html").end(`<script>(${inPage})("/assets/${worker}")</script>`);
});
await once(server.listen(0, "127.0.0.1"), "listening");

// This server stands as its proxy, so that Firefox calls nobody else.
const { port } = server.address();
const settings = {
  type: 1,
  http: "127.0.0.1",
  http_port: port,
  ssl: "127.0.0.1",
  ssl_port: port,
  failover_direct: false,
};
const profile = Object.entries(settings).map(
  ([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});`,
);
const firefox = spawn(
  findFirefox(),
  [
    "--headless",
    "--no-remote",
    "--profile",
    dirname(scratchFile("user.js", profile.join("\n"))),
    `http://127.0.0.1:${port}/`,
  ],
  { stdio: "ignore" },
);
try {
  const [{ hashes, browser }] = await once(server, "hashes", { signal: AbortSignal.timeout(180_000) });
  assert.deepEqual(
    hashes,
    shifts.map((shift) => JSON.parse(shift.text).hash),
  );
  console.log(`${hashes.length} shifts give the same hash in Node and in ${browser}`);
} finally {
  firefox.kill();
  server.close().closeAllConnections();
}
