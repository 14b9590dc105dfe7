import { once } from "node:events";
import { mkdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { connect } from "node:net";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterEach, describe, expect, test } from "vitest";
import { staticFiles } from "../../src/cli/static-files.ts";
import { scratchFile, serve } from "../support/command-line.js";

// An error that escaped a server in this process would fail the run.

const PAGE = "<title>Home</title>";
const GZIP = { "Accept-Encoding": "gzip, br" };

const closing = [];
afterEach(() => Promise.all(closing.splice(0).map((close) => close())));

function clientOf(port) {
  const open = async (path, headers = {}, method = "GET") => {
    const [response] = await once(
      request({ host: "127.0.0.1", port, path, headers, method, agent: false }).end(),
      "response",
    );
    return response;
  };
  return {
    open,
    async get(...asked) {
      const response = await open(...asked);
      const bytes = await buffer(response);
      const packed = response.headers["content-encoding"] === "gzip" && bytes.length > 0;
      return {
        status: response.statusCode,
        headers: response.headers,
        text: String(packed ? gunzipSync(bytes) : bytes),
      };
    },
    /** Sends bytes that no proper client would, and breaks the connection as soon as they have gone. */
    async blurt(text) {
      const socket = connect(port, "127.0.0.1").on("error", () => undefined);
      await new Promise((sent) => socket.write(text, sent));
      socket.resetAndDestroy();
    },
  };
}

/** A small site, with a file beside it that is no part of it. */
async function site() {
  const outer = dirname(scratchFile("private.txt", "private"));
  const folder = join(outer, "site");
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    writeFileSync(join(folder, `${name}.gz`), gzipSync(content));
  };
  mkdirSync(join(folder, "assets"), { recursive: true });
  write("index.html", PAGE);
  write("assets/100% é.js", "0123456789");
  write(".hidden", "private");
  writeFileSync(join(folder, "font.woff2"), "0123456789");
  const server = createServer(staticFiles(folder));
  await once(server.listen(0, "127.0.0.1"), "listening");
  closing.push(() => {
    server.close().closeAllConnections();
    rmSync(outer, { recursive: true });
  });
  return { ...clientOf(server.address().port), write, pathOf: (name) => join(folder, name) };
}

describe.each([
  ["plain", {}],
  ["compressed", GZIP],
])("asked for %s files", (_, accept) => {
  test.each(["/", "/?class=1", "/index", "/index.html"])("%s is the page", async (path) => {
    const { status, headers, text } = await (await site()).get(path, accept);
    expect([status, text, headers["content-type"]]).toEqual([200, PAGE, "text/html; charset=utf-8"]);
    expect(headers["content-encoding"]).toBe(accept === GZIP ? "gzip" : undefined);
  });

  test("a script has its own type, and a font that has no compressed copy is sent as it is", async () => {
    const { get } = await site();
    const script = await get(encodeURI("/assets/100% é.js"), accept);
    expect([script.text, script.headers["content-type"]]).toEqual([
      "0123456789",
      expect.stringMatching(/javascript/),
    ]);
    expect((await get("/font.woff2", accept)).text).toBe("0123456789");
  });

  test("a browser must check its copy, and is sent the file again once that has been replaced", async () => {
    const { get, write } = await site();
    const { headers } = await get("/", accept);
    expect([headers["cache-control"], headers.vary]).toEqual(["no-cache", "Accept-Encoding"]);
    const again = () => get("/", { ...accept, "If-None-Match": headers.etag });
    expect((await again()).status).toBe(304);
    write("index.html", "<title>A newer release</title>");
    expect((await again()).text).toBe("<title>A newer release</title>");
  });

  test("a file that is removed is not found, and one that is added is", async () => {
    const { get, write, pathOf } = await site();
    rmSync(pathOf("index.html"));
    expect((await get("/", accept)).status).toBe(404);
    rmSync(pathOf(""), { recursive: true });
    expect((await get("/font.woff2", accept)).status).toBe(404);
    mkdirSync(pathOf(""));
    write("new.js", "new");
    expect((await get("/new.js", accept)).text).toBe("new");
  });

  test.each([
    ["/../private.txt", 403],
    ["/%2e%2e/private.txt", 403],
    ["/assets/..%2f..%2fprivate.txt", 403],
    ["/.hidden", 404],
    ["/assets", 404],
    ["/assets/", 404],
    ["/index.html/more", 404],
    [`/${"long".repeat(1000)}`, 404],
    ["/%", 400],
    ["/%c0%af", 400],
    ["/%00", 400],
    ["*", 404],
  ])("%.30s is answered with an error", async (path, status) => {
    expect((await (await site()).get(path, accept)).status).toBe(status);
  });
});

test("nothing is compressed for a client that refuses it", async () => {
  const { headers } = await (await site()).get("/", { "Accept-Encoding": "gzip;q=0" });
  expect(headers["content-encoding"]).toBeUndefined();
});

test.each([
  ["bytes=2-5", 206, "2345"],
  ["bytes=0-0", 206, "0"],
  ["bytes=-3", 206, "789"],
  ["bytes=8-99999999999999999999", 206, "89"],
  ["bytes=0-1,4-5", 200, "0123456789"],
  ["lines=1-2", 200, "0123456789"],
])("the range %s is answered", async (Range, status, text) => {
  expect(await (await site()).get("/font.woff2", { Range })).toMatchObject({ status, text });
});

test.each(["5-2", "99-", "-", "", "a-b", "-0", "99999999999999999999-"])(
  "the range bytes=%s is refused",
  async (range) => {
    const { get } = await site();
    expect((await get("/font.woff2", { Range: `bytes=${range}` })).status).toBe(416);
  },
);

test("HEAD has no body, and other methods are not allowed", async () => {
  const { get } = await site();
  expect(await get("/", {}, "HEAD")).toMatchObject({ status: 200, text: "" });
  for (const method of ["POST", "PUT", "DELETE", "OPTIONS", "TRACE"])
    expect(await get("/", {}, method)).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
});

test("a download that is given up, or whose file goes from under it, leaves the server serving", async () => {
  const { get, open, pathOf } = await site();
  for (const spoil of [() => undefined, truncateSync, rmSync]) {
    writeFileSync(pathOf("large.bin"), Buffer.alloc(20_000_000));
    const download = await open("/large.bin");
    spoil(pathOf("large.bin"));
    download.destroy();
    expect((await get("/")).text).toBe(PAGE);
  }
});

test("a file that comes and goes while it is being asked for leaves the server serving", async () => {
  const { get, pathOf } = await site();
  let there = false;
  let flicker = null;
  const turn = () => {
    there = !there;
    if (there) writeFileSync(pathOf("brief.js"), "");
    else rmSync(pathOf("brief.js"));
    flicker = setImmediate(turn);
  };
  turn();
  for (let tries = 0; tries < 50; tries++) await get("/brief.js").catch(() => undefined);
  clearImmediate(flicker);
  expect((await get("/")).text).toBe(PAGE);
});

test("the command outlives malformed requests, to its files and to its relay", async () => {
  const { url, stop } = await serve();
  closing.push(stop);
  const { get, blurt } = clientOf(new URL(url).port);
  expect((await get("/", { Range: "bytes=5-2" })).status).toBe(416);
  const upgrade = "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n";
  const key = "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n";
  const relay = "/classroom/?EIO=4&transport=websocket";
  const targets = ["/", "//", "http://[", "/%", "/classroom/", "/classroom/?EIO=4&transport=polling", relay];
  const headers = [
    "",
    upgrade,
    upgrade + key,
    `${upgrade + key}Origin: http://[\r\n`,
    "Content-Length: -1\r\n",
  ];
  for (const method of ["GET", "POST", "CONNECT", "\0"]) {
    for (const target of [...targets, `${relay}&sid=__proto__`]) {
      for (const more of headers) {
        await blurt(`${method} ${target} HTTP/1.1\r\nHost: [\r\n${more}\r\n\xff\xff\xff`);
        expect((await get("/", {}, "HEAD")).status).toBe(200);
      }
    }
  }
});
