import { strict as assert } from "node:assert";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

// Installs the package outside the checkout, from `npm pack` and from the last commit, and uses it there.

const run = (command, cwd) => execSync(command, { cwd, encoding: "utf8", maxBuffer: 1e8 });

async function tryInstalling(sourceIn) {
  const folder = mkdtempSync(join(tmpdir(), "line-clear-"));
  const source = sourceIn(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --no-audit --no-fund "${source}"`, folder);
  const { trains } = JSON.parse(run("npx --no line-clear run shortlands/afternoon --auto --json", folder));
  assert(trains.finished > 0);
  run(
    `node --input-type=module -e "import { Shift } from 'line-clear'; Shift.open('milford').run(1)"`,
    folder,
  );

  const server = spawn(
    process.execPath,
    ["node_modules/line-clear/bin/line-clear.js", "serve", "--port", "0"],
    { cwd: folder },
  );
  try {
    const [url] = /http\S+/.exec(await once(server.stdout, "data"));
    const [script] = /assets\/[^"]+\.js/.exec(await (await fetch(url)).text());
    assert((await fetch(url + script)).ok);
  } finally {
    server.kill();
  }
  rmSync(folder, { recursive: true });
  console.log(`Installed from ${source}: run, serve and the library work.`);
}

await tryInstalling((folder) =>
  join(folder, run(`npm pack --silent --pack-destination "${folder}"`).trim().split("\n").at(-1)),
);
await tryInstalling(() => `git+${pathToFileURL(".")}`);
