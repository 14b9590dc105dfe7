import { z } from "zod";
import { DISTANCES, SINGLE_OR_LIST } from "../input/fields.ts";
import { boxSchema } from "../layout/box/box-schema.ts";
import { scenarioSchema } from "../layout/scenario/scenario-schema.ts";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const SCHEMAS = { box: boxSchema, scenario: scenarioSchema };

export type FileKind = keyof typeof SCHEMAS;

/** For editors. It is stricter than the reader, which also takes words in any letter case and `$parameters`. */
export function jsonSchemaOf(kind: FileKind): JsonSchema {
  const schema = z.toJSONSchema(SCHEMAS[kind], {
    io: "input",
    target: "draft-7",
    override({ zodSchema, jsonSchema }) {
      if (DISTANCES.has(zodSchema)) jsonSchema.type = ["number", "string"] as never;
      if (!SINGLE_OR_LIST.has(zodSchema)) return;
      const { type, items } = jsonSchema;
      delete jsonSchema.type;
      delete jsonSchema.items;
      jsonSchema.anyOf = [items as JsonSchema, { type, items }];
    },
  });
  return { title: `A Line Clear ${kind}`, ...schema };
}
