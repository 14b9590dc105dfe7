import type * as Yaml from "yaml";
import { InputError } from "../input/input-error.ts";

/**
 * Stands in for the `yaml` package in the shift's worker, so that the parser is fetched only when it is needed.
 * The bundled boxes do not need it, because `scripts/preparse-yaml.ts` has parsed them already.
 */

class ParserNotLoaded extends Error {}

function notLoaded(): never {
  throw new ParserNotLoaded("The YAML parser has not been loaded");
}

export let { isMap, isNode, isPair, isScalar, isSeq, LineCounter, parseDocument, visit } = new Proxy(
  {} as typeof Yaml,
  { get: () => notLoaded },
);

export async function loadYamlParser(): Promise<void> {
  try {
    ({ isMap, isNode, isPair, isScalar, isSeq, LineCounter, parseDocument, visit } = await import("yaml"));
  } catch {
    throw new InputError("part of Line Clear could not be fetched; check the connection, and reload");
  }
}

/** Runs `read`. If it turns out to need the parser, fetches that and runs it again. */
export async function withYamlParser<Result>(read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof ParserNotLoaded)) throw error;
    await loadYamlParser();
    return read();
  }
}
