import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lineClear, scratchFile, serve } from "../support/command-line.js";

test("list gives the boxes and scenarios", () => {
  const { json } = lineClear("list", "--json");
  expect(json.boxes).toContainEqual({ id: "shortlands", name: "Shortlands Junction" });
  expect(json.scenarios).toContainEqual(
    expect.objectContaining({ id: "hollin-bridge/morning", kind: "shift", whatIfs: [], parameters: [] }),
  );
});

test("run carries out a script in any letter case, and reports each line", () => {
  const script = scratchFile(
    "drill.txt",
    "16:05:00 ROUTE eh14 EH8\r\n\r\n+10s switch 41 normal # refused\r\n",
  );
  const { status, json } = lineClear("run", "shortlands", "--script", script, "--json");
  expect(status).toBe(0);
  expect(json.seconds).toBe(10);
  expect(json.commands).toEqual([
    { line: 1, ok: true },
    { line: 3, ok: false, reason: expect.stringContaining("EH14") },
  ]);
  expect(json.events).toContainEqual({
    at: 6,
    kind: "points",
    id: "41",
    state: "reverse",
    box: "shortlands",
  });
});

test("a saved run replays, and an edited one is reported as different", () => {
  const file = scratchFile("shift.json");
  const run = lineClear(
    "run",
    "hollin-bridge/morning",
    "--auto",
    "--seed",
    "7",
    "--for",
    "5m",
    "--save",
    file,
    "--json",
  );
  expect(lineClear("replay", file, "--json")).toMatchObject({
    status: 0,
    json: { hash: run.json.hash, events: run.json.events },
  });
  const saved = JSON.parse(readFileSync(file, "utf8"));
  const edited = scratchFile(
    "edited.json",
    JSON.stringify({ ...saved, commands: saved.commands.slice(0, 3) }),
  );
  expect(lineClear("replay", edited, "--json")).toMatchObject({
    status: 1,
    json: { recorded: { events: saved.events } },
  });
});

test.each([
  [["run", "nowhere"], /no box or scenario called nowhere/],
  [["run", "shortlands", "--for", "soon"], /90s, 30m or 8h/],
  [["run", "shortlands", "--script", "missing.txt"], /missing\.txt: there is no such file/],
  [["run", scratchFile("box.yaml", "format: 1\nid: [\n")], /box\.yaml:\d+: this is not valid YAML/],
  [["replay", scratchFile("cut.json", '{"format":')], /cut short/],
  [["replay", scratchFile("new.json", '{"format":"line-clear-shift","version":99}')], /newer Line Clear/],
])("bad input exits with 2, a cause and no stack trace: case %#", (words, cause) => {
  const { status, stderr } = lineClear(...words);
  expect(status).toBe(2);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("serve gives the app on the loopback address, and none of the package's other files", async () => {
  const { url, stop } = await serve();
  try {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await (await fetch(url)).text()).toContain("<title>Line Clear</title>");
    expect((await fetch(`${url}package.json`)).status).toBe(404);
  } finally {
    stop();
  }
});
