import { type Document, isMap, isPair, isScalar, isSeq, parseDocument, visit } from "yaml";
import { unique } from "../common/lists.ts";
import type { Suggestion } from "../presenting/views/workshop-view.ts";
import { type FileKind, type JsonSchema, jsonSchemaOf } from "./json-schema.ts";

/** What could be typed at the cursor. The text is seldom valid there, so a marker is put in and looked for. */

const MARKER = "__cursor__";
/** Stands for a list's item in a path. */
const ITEM = "-";

function pathIn(document: Document): { path: string[]; taken: string[] } | null {
  let found: ReturnType<typeof pathIn> = null;
  visit(document, {
    Scalar(place, { value }, ancestors) {
      if (value !== MARKER) return undefined;
      const path = ancestors.flatMap((node) => (isSeq(node) ? ITEM : isPair(node) ? String(node.key) : []));
      const siblings = place === "key" ? (ancestors.at(-2) as { items: unknown[] }).items : [];
      const taken = siblings.flatMap((pair) => (isPair(pair) && isScalar(pair.key) ? String(pair.key) : []));
      found = { path: place === "key" ? path.slice(0, -1) : path, taken };
      return visit.BREAK;
    },
  });
  return found;
}

/** The entries that name something listed in each section of a box. */
const NAMED_BY = {
  lines: ["line", "lines", "on"],
  signals: ["signal", "under", "slots"],
  points: ["points", "bolts", "detects"],
  levers: ["releasedBy", "locks", "bothWays", "sequential", "homeNormal", "push", "pull"],
  neighbours: ["neighbour", "lineClear", "workedBy"],
  stock: ["stock"],
};

function idsFor(document: Document, path: readonly string[]): string[] {
  const entry = path.findLast((step) => step !== ITEM) ?? "";
  const [section] = Object.entries(NAMED_BY).find(([, entries]) => entries.includes(entry)) ?? [];
  const listed = section && document.get(section);
  return isMap(listed) ? listed.items.map(({ key }) => String(key)) : [];
}

function alternatives(schema: unknown): JsonSchema[] {
  if (typeof schema !== "object" || schema === null || Array.isArray(schema)) return [];
  return [schema as JsonSchema, ...((schema as JsonSchema).anyOf ?? []).flatMap(alternatives)];
}

function schemasAt(kind: FileKind, path: readonly string[]): JsonSchema[] {
  return path.reduce(
    (schemas, step) =>
      schemas.flatMap(({ items, properties, additionalProperties }) =>
        alternatives(step === ITEM ? items : (properties?.[step] ?? additionalProperties)),
      ),
    alternatives(jsonSchemaOf(kind)),
  );
}

function wordsIn(schemas: readonly JsonSchema[]): string[] {
  return unique(
    schemas.flatMap((schema) => schema.enum ?? (schema.type === "boolean" ? [true, false] : [])).map(String),
  );
}

/** `before` and `after` are the text on each side of the word being typed. */
export function suggestionsAt(kind: FileKind, before: string, after: string): Suggestion[] {
  const asValue = /:\s+(\[[^\]{}\n]*)?$/.test(before.slice(before.lastIndexOf("\n") + 1));
  const marked = before + MARKER + (asValue || after.startsWith(":") ? "" : ": 0") + after;
  const document = parseDocument(marked, { uniqueKeys: false });
  const place = pathIn(document);
  if (!place) return [];
  const schemas = schemasAt(kind, place.path);
  if (asValue)
    return [...wordsIn(schemas), ...idsFor(document, place.path)].map((label) => ({
      label,
      apply: label,
      detail: "",
    }));
  return schemas.flatMap(({ properties = {}, required = [] }) =>
    Object.entries(properties)
      .filter(([label]) => !place.taken.includes(label))
      .map(([label, schema]) => ({
        label,
        apply: after.startsWith(":") ? label : `${label}: `,
        detail: required.includes(label) ? "needed" : wordsIn(alternatives(schema)).slice(0, 4).join(", "),
      })),
  );
}
