// Lets `npm start` and `npm test` work alone on a fresh clone.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const installed = changedAt("node_modules/.package-lock.json") >= changedAt("package-lock.json");

// Installing builds too, through the `prepare` script.
execSync(installed ? "npm run build" : "npm ci --include=dev --no-audit --no-fund", { stdio: "inherit" });
