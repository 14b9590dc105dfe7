import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../../bin/line-clear.js", import.meta.url));

/** Runs the built command, as a user would. */
export function lineClear(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...words], {
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  return { status, stdout, stderr, json: words.includes("--json") ? JSON.parse(stdout) : null };
}

export async function serve(port = "0") {
  const server = spawn(process.execPath, [BIN, "serve", "--port", port]);
  const [line] = await once(server.stdout, "data");
  const closed = once(server, "close");
  const stop = () => {
    server.kill();
    return closed;
  };
  return { url: /http\S+/.exec(String(line))[0], pid: server.pid, stop };
}

export function scratchFile(name, content = "") {
  const file = join(mkdtempSync(join(tmpdir(), "line-clear-")), name);
  writeFileSync(file, content);
  return file;
}
