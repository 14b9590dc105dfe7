import { z } from "zod";
import { InputError, type Source } from "../input/input-error.ts";
import { worstIssue } from "../input/schema-issues.ts";

/** A box and its scenarios as one file. */
export interface Bundle {
  box: Source;
  scenarios: Source[];
}

const FORMAT = "line-clear-box";
const VERSION = 1;

/** A name with no folder in it, so that unpacking cannot write elsewhere. */
export const SCENARIO_FILE = /^(?!box\.yaml$)[\p{L}\p{N}][\p{L}\p{N}_-]{0,80}\.yaml$/iu;

const bundle = z.object({
  box: z.string(),
  scenarios: z.record(z.string().regex(SCENARIO_FILE, "must be a name such as morning.yaml"), z.string()),
});

export function bundleText({ box, scenarios }: Bundle): string {
  const texts = Object.fromEntries(scenarios.map(({ file, text }) => [file, text]));
  return JSON.stringify({ format: FORMAT, version: VERSION, box: box.text, scenarios: texts });
}

/** Null if it is some other kind of file. */
export function readBundle(json: unknown, file: string): Bundle | null {
  const { data: head } = z.object({ format: z.literal(FORMAT), version: z.number() }).safeParse(json);
  if (!head) return null;
  if (head.version > VERSION)
    throw new InputError(
      `this box was saved by a newer Line Clear (format ${head.version}; this one reads up to ${VERSION})`,
      file,
    );
  const { data, error } = bundle.safeParse(json, { reportInput: true });
  if (error) throw new InputError(`this box file is damaged: ${worstIssue(error.issues).problem}`, file);
  return {
    box: { file: "box.yaml", text: data.box },
    scenarios: Object.entries(data.scenarios).map(([name, text]) => ({ file: name, text })),
  };
}
