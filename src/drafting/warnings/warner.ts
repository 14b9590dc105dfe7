import type { Warning } from "../../input/input-error.ts";
import type { Path, YamlFile } from "../../input/yaml-file.ts";

/** Collects the warnings about one file. */
export interface Warner {
  warn(path: Path, message: string): void;
  isGiven(path: Path): boolean;
  /** Warns of each of some entries that was written, and is not false, zero or empty. */
  ignored(parent: Path, entries: readonly string[], why: string): void;
}

export function givenAt({ given }: Pick<YamlFile<unknown>, "given">, path: Path): unknown {
  return path.reduce<unknown>(
    (node, step) => (typeof node === "object" && node !== null ? Reflect.get(node, step) : undefined),
    given,
  );
}

function asksForSomething(value: unknown): boolean {
  return typeof value === "object" && value !== null ? Object.keys(value).length > 0 : Boolean(value);
}

export function warnerFor(yaml: YamlFile<unknown>, warnings: Warning[]): Warner {
  const warn: Warner["warn"] = (path, message) => {
    warnings.push({ file: yaml.file, line: yaml.lineOf(path), message });
  };
  return {
    warn,
    isGiven: (path) => givenAt(yaml, path) !== undefined,
    ignored(parent, entries, why) {
      for (const entry of entries.filter((each) => asksForSomething(givenAt(yaml, [...parent, each]))))
        warn([...parent, entry], `\`${entry}\` does nothing here: ${why}`);
    },
  };
}
