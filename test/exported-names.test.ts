import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const DECLARATION =
  /^export (?:default |declare |abstract |async )*(?:function\*?|const|let|class|interface|type|enum) (\w+)/gm;

/** The library's names are fixed, and stand for the engine's things of the same name. */
const LIBRARY = "index.ts";

function sharedNames(sources) {
  const filesByName = new Map();
  for (const [file, text] of Object.entries(sources))
    for (const [, name] of text.matchAll(DECLARATION))
      filesByName.set(name, new Set(filesByName.get(name)).add(file));
  return [...filesByName]
    .filter(([, files]) => files.size > 1)
    .map(([name, files]) => `${name}: ${[...files].join(", ")}`);
}

test("a name that two files export is found, whatever it declares", () => {
  const sources = {
    "a.ts":
      "export interface Line {}\nexport const Train = 1;\nexport type Train = number;\ntype Signal = 1;",
    "b.tsx": "export default async function Line() {}\nexport class Signal {}",
  };
  expect(sharedNames(sources)).toEqual(["Line: a.ts, b.tsx"]);
});

test("each name that src/ exports has one meaning", () => {
  const files = readdirSync("src", { recursive: true }).filter(
    (file) => /\.tsx?$/.test(file) && file !== LIBRARY,
  );
  const sources = Object.fromEntries(files.map((file) => [file, readFileSync(`src/${file}`, "utf8")]));
  expect(sharedNames(sources)).toEqual([]);
});
