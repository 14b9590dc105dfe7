import { readFileSync } from "node:fs";
import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readScript } from "../../src/commands/read-script.ts";
import { previewOf } from "../../src/drafting/preview.ts";
import { importFile } from "../../src/importing/import-file.ts";
import { decodeText } from "../../src/input/decode.ts";
import { InputError } from "../../src/input/input-error.ts";
import { bundleText } from "../../src/layout/bundle.ts";
import { readSetup } from "../../src/layout/read-setup.ts";
import { replay, saveShift } from "../../src/records/saving.ts";
import { runTo } from "../../src/shift/running.ts";
import { openShift } from "../../src/shift/shift.ts";
import { raw } from "../support/outside.ts";
import { simulation, TABLE } from "./samples.ts";

const template = (kind) => {
  const source = (file) => ({ file, text: readFileSync(`templates/${kind}/${file}`, "utf8") });
  return { box: source("box.yaml"), scenario: source("morning.yaml"), seed: 1 };
};
const [frame, panel] = [template("frame"), template("panel")];
const sourceOf = (bytes) => ({ file: "box.yaml", text: decodeText(bytes, "box.yaml") });
const importing = (bytes) => previewOf(importFile(raw("sample", bytes)));
const running = (setup) => runTo(openShift(setup), 1500, true);
const json = JSON.stringify(simulation());

const READERS = {
  "a frame": [frame.box.text, (bytes) => running({ ...frame, box: sourceOf(bytes) })],
  "a panel": [panel.box.text, (bytes) => running({ ...panel, box: sourceOf(bytes) })],
  "a scenario": [panel.scenario.text, (bytes) => running({ ...panel, scenario: sourceOf(bytes) })],
  "a script": [
    "08:01:00 route J3 down-main\n+10s cancel J3\n+2m fault track-occupied AD for 5m\n",
    (bytes) => readScript(sourceOf(bytes), readSetup(panel)),
  ],
  "a saved shift": [saveShift(openShift(panel)), (bytes) => replay(sourceOf(bytes), () => null)],
  "a box file": [bundleText({ box: panel.box, scenarios: [panel.scenario] }), importing],
  "a locking table": [TABLE, importing],
  "a simulation": [json, importing],
  "a zipped simulation": [
    Buffer.from(zipSync({ "a.json": Buffer.from(json) }, { mtime: "2000-01-01" })),
    importing,
  ],
};

const ODD = ["", "0", "-1", "1e9", "0.001", "null", "[]", "{}", "*a", '"', "\n", "__proto__", "constructor"];

/** Most edits swap a word for another from the same file, which gets past the parser to the harder checks. */
function mutations(sample) {
  const pieces = Buffer.from(sample)
    .toString("latin1")
    .split(/([\w.-]+)/);
  const words = pieces.filter((_, index) => index % 2 === 1);
  const edit = fc.record({
    place: fc.noBias(fc.nat(words.length - 1)),
    word: fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 3 }, fc.constantFrom(...ODD)),
  });
  return fc
    .array(edit, { minLength: 1, maxLength: 2 })
    .map((edits) => edits.reduce((text, { place, word }) => text.with(2 * place + 1, word), pieces).join(""));
}

test.each(Object.entries(READERS))(
  "%s that has been meddled with is read, or refused with a cause",
  (_, [sample, read]) => {
    read(Buffer.from(sample));
    let refused = 0;
    fc.assert(
      fc.property(mutations(sample), (text) => {
        try {
          read(Buffer.from(text, "latin1"));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          refused++;
        }
      }),
      {
        seed: 1,
        numRuns: Number(process.env.MUTATIONS ?? (process.env.SWEEP ? 1000 : 30)),
        endOnFailure: true,
      },
    );
    expect(refused).toBeGreaterThan(0);
  },
);
