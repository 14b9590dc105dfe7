import { spawnSync } from "node:child_process";

// Runs every test at its full size. A failure stops nothing, so that one long run shows all that is wrong.

const SCRIPTS = ["test", "test:keyboard", "test:firefox", "test:package", "test:mutants"];

const results = SCRIPTS.map((script) => {
  const startMs = performance.now();
  const { status } = spawnSync(`npm run ${script}`, {
    shell: true,
    stdio: "inherit",
    env: { ...process.env, SWEEP: "1" },
  });
  return { script, passed: status === 0, seconds: Math.round((performance.now() - startMs) / 1000) };
});
console.table(results);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
