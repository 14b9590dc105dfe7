import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Plugin } from "vite";
import { z } from "zod";
import { InputError } from "../src/input/input-error.ts";
import { readYamlFile } from "../src/input/yaml-file.ts";

/** The YAML parser is 29 kB, so the bundled boxes are parsed by the build and the first box opens without it. */

/** Undefined if the text has a mistake, or data that JSON cannot hold. The app then parses it as any other file. */
export function preparse(text: string): unknown {
  try {
    const { given } = readYamlFile({ file: "", text }, z.unknown(), Number.POSITIVE_INFINITY);
    return isDeepStrictEqual(JSON.parse(JSON.stringify(given)), given) ? given : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Importing `name.yaml?parsed` gives its `text` and its `data`. */
export const preparsedYaml: Plugin = {
  name: "preparsed-yaml",
  load(id) {
    const [, file] = /^(.*\.yaml)\?.*\bparsed\b/.exec(id) ?? [];
    if (!file) return null;
    this.addWatchFile(file);
    const text = readFileSync(file, "utf8");
    const json = JSON.stringify({ text, data: preparse(text) });
    return { code: `export default JSON.parse(${JSON.stringify(json)});`, moduleType: "js" };
  },
};

/** In the bundle that starts at `entry`, the `yaml` package is reached only through `standIn`. */
export function lazyYaml(entry: string, standIn: string): Plugin {
  const path = resolve(standIn);
  let applies = false;
  return {
    name: "lazy-yaml",
    enforce: "pre",
    buildStart({ input }) {
      applies = Object.values(input).some((file) => file.endsWith(entry));
    },
    resolveId(id, importer = "") {
      return applies && id === "yaml" && resolve(importer) !== path ? this.resolve(path) : null;
    },
  };
}
