import { expect, test } from "vitest";
import { z } from "zod";
import { preparse } from "../../scripts/preparse-yaml.ts";
import { readYamlFile, rememberParsed } from "../../src/input/yaml-file.ts";
import { parseDocument, withYamlParser } from "../../src/worker/lazy-yaml.ts";

test("the build parses a file as the app would, and leaves to the app any that JSON cannot stand for", () => {
  expect(preparse("a: &x { id: 1E05 }\nb: { <<: *x, start: 12.30 }")).toEqual({
    a: { id: "1E05" },
    b: { id: "1E05", start: "12.30" },
  });
  expect(preparse("a: [1")).toBeUndefined();
  expect(preparse("a: -0.0")).toBeUndefined();
});

test("a source that was parsed beforehand is not parsed again, and its mistakes still name their line", () => {
  const source = { file: "box.yaml", text: "a: 1\nb: 2" };
  rememberParsed(source, { a: 1, b: "from the build" });
  expect(readYamlFile(source, z.unknown(), 1).data).toEqual({ a: 1, b: "from the build" });
  expect(() => readYamlFile(source, z.object({ b: z.number() }), 1)).toThrow(
    expect.objectContaining({ line: 2 }),
  );
});

test("the parser is fetched only for work that needs it", async () => {
  expect(await withYamlParser(async () => "done")).toBe("done");
  await expect(withYamlParser(() => Promise.reject(new Error("another")))).rejects.toThrow("another");
  expect(() => parseDocument("a: 1")).toThrow("not been loaded");
  expect(await withYamlParser(async () => parseDocument("a: 1").toJS())).toEqual({ a: 1 });
});
