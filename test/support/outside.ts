import { existsSync, readFileSync } from "node:fs";
import { test } from "vitest";

/** Other people's files are not kept in the project. A test of them is skipped, saying so, where they are absent. */
export function testWithOutside(title, names, run) {
  const paths = names.map((name) => new URL(`../../../shared/outside/${name}`, import.meta.url));
  test(title, ({ skip }) => {
    skip(!paths.every(existsSync), `needs ${names.join(" and ")}, which are not part of the project`);
    return run(...paths.map((path, index) => ({ file: names[index], bytes: readFileSync(path) })));
  });
}

export const raw = (file, text) => ({ file, bytes: typeof text === "string" ? Buffer.from(text) : text });
