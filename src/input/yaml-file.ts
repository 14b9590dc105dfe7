import {
  type Document,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from "yaml";
import type { z } from "zod";
import { byId } from "../common/lists.ts";
import { parseDistance } from "./distance.ts";
import { InputError, type Source } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { readingsOf } from "./pasted-text.ts";
import { noteKnownKeys, worstIssue } from "./schema-issues.ts";

export type Path = readonly PropertyKey[];

/** A YAML file that has passed its schema, and can still say which line a mistake is on. */
export interface YamlFile<T> {
  data: T;
  /** The data as it was given, with no defaults filled in. */
  given: unknown;
  file: string;
  fail(path: Path, problem: string): never;
  lineOf(path: Path): number;
  /** Follows a reference by id, or fails naming what was looked for. */
  find<I extends { id: string }>(list: readonly I[], id: string, what: string, path: Path): I;
  /** Checks an altered copy of the data against another schema. Mistakes still point into this file, at where `placeInFile` says. */
  reread<U>(schema: z.ZodType<U>, data: unknown, placeInFile?: (path: Path) => Path): YamlFile<U>;
}

type Places = Pick<YamlFile<unknown>, "file" | "fail" | "lineOf">;
type Parsed = [plain: unknown, places: Places];

/** A box is read again for each of its scenarios, and parsing is most of that. */
const PARSED = new WeakMap<Source, Parsed>();

export function readYamlFile<T>(source: Source, schema: z.ZodType<T>, version: number): YamlFile<T> {
  const parsed = PARSED.get(source) ?? parse(source, version);
  PARSED.set(source, parsed);
  return yamlFileOf(schema, ...parsed);
}

/** Spares a source from being parsed. `plain` must be what parsing its text gives. */
export function rememberParsed(source: Source, plain: unknown): void {
  PARSED.set(source, [plain, placesIn(source)]);
}

interface Tree {
  document: Document;
  lineAt(offset: number): number;
}

/** The first reading that is valid YAML, or failing that the likeliest. */
export function treeOf(source: Source): Tree {
  let likeliest: Tree | undefined;
  for (const text of readingsOf(source.text)) {
    const tree = parseTree(text);
    if (tree.document.errors.length === 0) return tree;
    likeliest ??= tree;
  }
  return likeliest ?? parseTree(source.text);
}

function parseTree(text: string): Tree {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    merge: true,
    logLevel: "error",
    prettyErrors: false,
    uniqueKeys: false,
  });
  keepIdsAsWritten(document);
  return { document, lineAt: (offset) => Math.max(1, lineCounter.linePos(offset).line) };
}

/** The tree is many times the size of its text and seldom wanted again, so it is let go and made afresh. */
function placesIn(source: Source): Places {
  let tree: Tree | undefined;
  const lineOf = (path: Path): number => {
    tree ??= treeOf(source);
    return tree.lineAt(offsetOf(tree.document, path));
  };
  return {
    file: source.file,
    lineOf,
    fail(path, problem) {
      throw new InputError(problem, source.file, lineOf(path));
    },
  };
}

function parse(source: Source, version: number): Parsed {
  refuseDeepNesting(source);
  const { document, lineAt } = treeOf(source);
  const failAt = (offset: number, problem: string): never => {
    throw new InputError(problem, source.file, lineAt(offset));
  };
  const places = placesIn(source);
  const { fail } = places;

  const [syntax] = document.errors;
  if (syntax) failAt(syntax.pos[0], `this is not valid YAML: ${syntaxProblem(syntax)}`);
  refuseRepeatedKeys(document, failAt);
  const format = document.get("format");
  if (typeof format === "number" && format > version) {
    fail(["format"], `format ${format} needs a newer Line Clear; this one reads up to ${version}`);
  }

  let plain: unknown;
  try {
    plain = document.toJS({ maxAliasCount: LIMITS.aliases });
  } catch (error) {
    fail([], `this is not valid YAML: ${error instanceof Error ? error.message : error}`);
  }
  if (depthOf(plain, LIMITS.nesting) > LIMITS.nesting) fail([], `${TOO_DEEP}, or an alias contains itself`);
  return [plain, places];
}

function syntaxProblem({ code, message }: YAMLError): string {
  if (code === "BLOCK_AS_IMPLICIT_KEY" || code === "MULTILINE_IMPLICIT_KEY")
    return "line it up with the entries above it, and put any text that has a colon in quotes";
  if (/^Flow (map|sequence)/.test(message)) return "a { or [ on this line, or the one above, is not closed";
  return code === "BAD_INDENT" ? "line it up with the entries above it" : message;
}

const TOO_DEEP = `lists and entries are nested more than ${LIMITS.nesting} deep`;

/** A rough count, made before the parser can run out of stack. */
function refuseDeepNesting({ file, text }: Source): void {
  let [depth, line] = [0, 1];
  for (const [mark] of text.matchAll(/"(?:[^"\\\n]|\\.)*"|#.*|[[\]{}\n]|(?:[-?] +){40}|^ {400}/gm)) {
    if (mark === "\n") line++;
    else if ("[{".includes(mark)) depth++;
    else if ("]}".includes(mark)) depth = Math.max(0, depth - 1);
    if (depth > LIMITS.nesting || /^[-? ]/.test(mark)) throw new InputError(TOO_DEEP, file, line);
  }
}

/** Looks no deeper than `most`. */
function depthOf(value: unknown, most: number): number {
  if (typeof value !== "object" || value === null) return 0;
  let deepest = 0;
  for (const inner of most < 0 ? [] : Object.values(value)) {
    deepest = Math.max(deepest, depthOf(inner, most - 1));
    if (deepest >= most) break;
  }
  return deepest + 1;
}

function yamlFileOf<T>(schema: z.ZodType<T>, plain: unknown, places: Places): YamlFile<T> {
  const { fail } = places;
  const parsed = schema.safeParse(plain, { reportInput: true, error: noteKnownKeys });
  if (!parsed.success) {
    const { path, problem } = worstIssue(parsed.error.issues);
    return fail(path, problem);
  }
  return {
    ...places,
    data: parsed.data,
    given: plain,
    find: (list, id, what, path) => byId(list, id) ?? fail(path, `there is no ${what} called ${id}`),
    reread: (other, data, placeInFile = (path) => path) =>
      yamlFileOf(other, data, {
        file: places.file,
        fail: (path, problem) => fail(placeInFile(path), problem),
        lineOf: (path) => places.lineOf(placeInFile(path)),
      }),
  };
}

/** Entries that hold words or a time, where 8.30 is not 8.3. A call is `at` a place. */
const NOT_NUMBERS =
  /(^|\/)(name|summary|station|start|end|arrive|depart|passes|due|between|(enters|faults|cars|recorded)(\/[^/]+)?\/at)$/;

/** YAML would read headcode 1E05 as 100000, signal 007 as 7, and a time of 12.30 as 12.3. */
function keepIdsAsWritten(document: Document): void {
  visit(document, {
    Scalar(_, node, ancestors) {
      const { value, source = "" } = node;
      if (typeof value !== "number" || source === String(value)) return;
      const entries = ancestors.filter(isPair).map(({ key }) => String(key));
      if (/[a-z]|^0\d/i.test(source) || NOT_NUMBERS.test(entries.join("/"))) node.value = source;
    },
  });
}

/** Ids match in any letter case, so keys that differ only by case are repeats too. */
function refuseRepeatedKeys(document: Document, failAt: (offset: number, problem: string) => never): void {
  visit(document, {
    Map(_, map) {
      const seen = new Set<string>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        const name = String(key.value).toLowerCase();
        if (seen.has(name)) failAt(key.range?.[0] ?? 0, `${key.value} is given twice`);
        seen.add(name);
      }
    },
  });
}

/** A profile's keys are known by their yards, however they were written. */
function isSameKey(written: string, step: string): boolean {
  return written === step || Math.abs((parseDistance(written) ?? Number.NaN) - Number(step)) < 0.01;
}

/** Where the deepest part of a path that exists was written. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && isSameKey(String(key.value), String(step)))
      : undefined;
    const child: unknown = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const written = pair?.key ?? child;
    if (!isNode(written)) break;
    offset = written.range?.[0] ?? offset;
    node = child;
  }
  return offset;
}
