import { Document, isCollection, isPair, isSeq, visit } from "yaml";
import type { Source } from "../input/input-error.ts";

/** A box made from someone else's file. */
export interface Imported {
  box: Source;
  scenarios: Source[];
  /** What was approximated or left out. */
  notes: string[];
  /** What is wrong in the original. */
  problems: string[];
}

/** Any text as an id, which has no spaces and starts with a letter or a figure. */
export function idFrom(text: string): string {
  return text.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "";
}

/** Gives out ids, adding a number to any that is taken in any letter case. */
export function idMaker(): (wanted: string) => string {
  const taken = new Map<string, number>();
  const make = (wanted: string): string => {
    const times = taken.get(wanted.toLowerCase()) ?? 0;
    taken.set(wanted.toLowerCase(), times + 1);
    return times === 0 ? wanted : make(`${wanted}-${times + 1}`);
  };
  return make;
}

export function nameFromFile(file: string): string {
  return file.replace(/^.*[\\/]|\.[^.]*$/g, "") || "Imported box";
}

/** YAML with each row of a table on one line. */
export function yamlFile(file: string, data: object, rowsWithin: readonly string[] = []): Source {
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Node(_, node, path) {
      const section = path.find(isPair)?.key;
      const depth = path.filter(isCollection).length;
      const deep = rowsWithin.includes(String(section));
      const rows = deep && depth === 3 && isSeq(node) && node.items.some(isCollection);
      if (isCollection(node) && depth >= (deep ? 3 : 2) && !rows) node.flow = true;
    },
  });
  return { file, text: document.toString({ lineWidth: 0 }) };
}

/** Collects like notes into one, naming the first few things that each is about. */
export class Notes {
  private readonly things = new Map<string, Set<string>>();

  add(note: string, thing = ""): void {
    this.things.set(note, (this.things.get(note) ?? new Set()).add(thing));
  }

  list(): string[] {
    return [...this.things].map(([note, things]) => {
      const named = [...things].filter(Boolean);
      const more = named.length > 8 ? `, and ${named.length - 8} more` : "";
      return named.length > 0 ? `${note}: ${named.slice(0, 8).join(", ")}${more}.` : `${note}.`;
    });
  }
}
