import { isPair, isScalar, isSeq, visit } from "yaml";
import type { Source, Warning } from "../../input/input-error.ts";
import { treeOf, type YamlFile } from "../../input/yaml-file.ts";
import { givenAt } from "./warner.ts";

const PROFILES = ["speeds", "gradients", "tracks", "draw", "columns"];
const BARE_M = /^[-+]?([\d.]+) ?m$/i;
const MILES_AND_CHAINS = /^[-+]?\d+ ?m\.? ?\d/i;

/** Figures that have been read one way, and could have been meant another. */
export function numberWarnings(source: Source, yaml: YamlFile<unknown>): Warning[] {
  const { document, lineAt } = treeOf(source);
  const warnings: Warning[] = [];
  const metres: { figure: number; warning: Warning }[] = [];
  let inMiles = false;
  visit(document, {
    Scalar(role, node, ancestors) {
      const { value, source: written = "", range } = node;
      const renumbered = typeof value === "number" && written !== String(value);
      inMiles ||= MILES_AND_CHAINS.test(written);
      const figure = BARE_M.exec(written)?.[1];
      if (!renumbered && figure === undefined) return;
      const path = ancestors.flatMap((parent, depth): (string | number)[] => {
        if (isSeq(parent)) return [parent.items.indexOf(ancestors[depth + 1] ?? node)];
        return isPair(parent) && isScalar(parent.key) ? [String(parent.key.value)] : [];
      });
      const read = givenAt({ given: yaml.data }, path);
      const isNumber = role === "key" ? PROFILES.includes(String(path.at(-2))) : typeof read === "number";
      const isText = role === "key" ? !isNumber : [read].flat().includes(String(value));
      const at = { file: source.file, line: lineAt(range?.[0] ?? 0) };
      if (renumbered && isText)
        warnings.push({
          ...at,
          message: `${written} is read as ${value}; put it in quotes to keep it as it is`,
        });
      if (figure !== undefined && isNumber && !path.includes("stock")) {
        const message = `${written} is read as metres; write ${figure} metres, or ${figure}m 0ch for miles`;
        metres.push({ figure: Number(figure), warning: { ...at, message } });
      }
    },
  });
  const doubtful = metres.filter(({ figure }) => figure > 0 && figure < (inMiles ? 600 : 10));
  return [...warnings, ...doubtful.map(({ warning }) => warning)];
}
