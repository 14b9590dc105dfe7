import { z } from "zod";
import { byId, listed } from "../../common/lists.ts";
import { changed, changes } from "../../input/changes.ts";
import { idKey, text } from "../../input/fields.ts";
import { InputError } from "../../input/input-error.ts";
import type { Path, YamlFile } from "../../input/yaml-file.ts";

/** A scenario can be run other than as written: with what-ifs switched on, and with parameters set. */

export interface Variant {
  with?: string[] | undefined;
  set?: Record<string, number> | undefined;
}

const parameter = z
  .strictObject({
    label: text,
    unit: text.default(""),
    value: z.number(),
    min: z.number(),
    max: z.number(),
    step: z.number().positive().default(1),
    source: text.default("assumed"),
  })
  .refine(
    ({ value, min, max }) => min <= value && value <= max,
    "its value must lie from its min to its max",
  );

const whatIf = z.strictObject({
  name: text,
  text: text.default(""),
  source: text.default("assumed"),
  trial: z.boolean().default(false),
  box: changes,
  scenario: changes,
});

export const variantFields = {
  parameters: z.record(idKey, parameter).default({}),
  whatIfs: z.record(idKey, whatIf).default({}),
};

export const variantsSchema = z.looseObject(variantFields);

export type Parameter = z.output<typeof parameter> & { id: string };
export type WhatIf = Omit<z.output<typeof whatIf>, "box" | "scenario"> & { id: string };

type Variants = YamlFile<z.output<typeof variantsSchema>>;

export function withIds<T>(entries: Record<string, T>): (T & { id: string })[] {
  return Object.entries(entries).map(([id, entry]) => ({ ...entry, id }));
}

function choose<T extends { id: string }>(list: T[], id: string, what: string): T {
  const found = byId(list, id);
  if (found) return found;
  const known = listed(
    list.map((each) => each.id),
    "or",
  );
  throw new InputError(`this scenario has no ${what} called ${id}${known && `; try ${known}`}`);
}

/** In the file's order, so that the order they are asked for in makes no difference. */
export function whatIfsOn({ data }: Variants, variant: Variant): string[] {
  const chosen = (variant.with ?? []).map((id) => choose(withIds(data.whatIfs), id, "what-if").id);
  return Object.keys(data.whatIfs).filter((id) => chosen.includes(id));
}

function valuesOf({ data }: Variants, variant: Variant): { id: string; value: number }[] {
  const parameters = withIds(data.parameters);
  for (const [name, value] of Object.entries(variant.set ?? {})) {
    const found = choose(parameters, name, "parameter");
    if (!(found.min <= value && value <= found.max))
      throw new InputError(`${found.id} must be from ${found.min} to ${found.max}, not ${value}`);
    found.value = value;
  }
  return parameters;
}

/** The scenario's text with its what-ifs' changes made, and each `$name` replaced by that parameter's value. */
export function varied(yaml: Variants, variant: Variant): unknown {
  const values = valuesOf(yaml, variant);
  const fill = (node: unknown, path: Path): unknown => {
    if (typeof node === "string" && /^\$\w+$/.test(node))
      return yaml.find(values, node.slice(1), "parameter", path).value;
    if (Array.isArray(node)) return node.map((each, row) => fill(each, [...path, row]));
    if (typeof node !== "object" || node === null) return node;
    return Object.fromEntries(Object.entries(node).map(([key, each]) => [key, fill(each, [...path, key])]));
  };
  const altered = whatIfsOn(yaml, variant).reduce<unknown>(
    (data, id) =>
      changed(data, yaml.data.whatIfs[id]?.scenario ?? {}, (path) =>
        yaml.fail(["whatIfs", id, "scenario", path], `there is nothing in this scenario at ${path}`),
      ),
    yaml.data,
  );
  return fill(altered, []);
}
