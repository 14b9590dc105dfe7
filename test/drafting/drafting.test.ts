import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { checkBox } from "../../src/checking/check.ts";
import { controlTable } from "../../src/drafting/control-table.ts";
import { jsonSchemaOf } from "../../src/drafting/json-schema.ts";
import { lockingTable } from "../../src/drafting/locking-table.ts";
import { previewOf } from "../../src/drafting/preview.ts";
import { suggestionsAt } from "../../src/drafting/suggestions.ts";
import { importFile } from "../../src/importing/import-file.ts";
import { readBox } from "../../src/layout/box/read-box.ts";
import { openShift } from "../../src/shift/shift.ts";
import { raw } from "../support/outside.ts";
import { bundled, bundledSetup, scenarios, signaller, source } from "../support/sketch.ts";

const template = (kind, file) => ({ file, text: readFileSync(`templates/${kind}/${file}`, "utf8") });

test.each(["frame", "panel"])("the %s template is safe, and its trains get through", (kind) => {
  const setup = { box: template(kind, "box.yaml"), scenario: template(kind, "morning.yaml"), seed: 1 };
  expect(checkBox(setup, { goOn: () => true }).verdict).toBe("safe");
  const { trains, spads } = signaller(openShift(setup)).auto(1800).results();
  expect([trains.finished, spads]).toEqual([kind === "frame" ? 2 : 4, []]);
});

test("the manual's example can be drawn after each step, and ends as the frame template", () => {
  const steps = [...readFileSync("docs/layouts.md", "utf8").matchAll(/```yaml\n(.*?)```/gs)].map(
    ([, text]) => text,
  );
  const scenario = steps.pop();
  expect(steps.length).toBeGreaterThan(2);
  // An entry that is given again replaces the first.
  const after = (step) => parse(steps.slice(0, step + 1).join(""), { uniqueKeys: false });
  for (const step of steps.keys())
    expect(previewOf({ box: source("box.yaml", after(step)), scenarios: [] }).mistakes).toEqual([]);
  expect(after(steps.length)).toEqual(parse(template("frame", "box.yaml").text));
  expect(parse(scenario)).toEqual(parse(template("frame", "morning.yaml").text));
});

test("a proof places each mistake in its own file, and each part at its line", () => {
  const [box, scenario] = [template("panel", "box.yaml"), template("panel", "morning.yaml")];
  const lineWith = ({ text }, words) => text.split("\n").findIndex((line) => line.includes(words)) + 1;
  const { mistakes, lines } = previewOf({
    box,
    scenarios: [{ ...scenario, text: scenario.text.replace("from: carlton", "from: nowhere") }],
  });
  expect(mistakes).toEqual([
    {
      file: "morning.yaml",
      line: lineWith(scenario, "from: carlton"),
      problem: "there is no neighbour called nowhere",
    },
  ]);
  expect(lines).toMatchObject({
    "signal j4": lineWith(box, "J4:"),
    "track bc": lineWith(box, ": BC"),
    "line up-branch": lineWith(box, "up-branch:"),
  });
});

describe("the published schemas", () => {
  test.each(["box", "scenario"])("%s is up to date; `vitest -u` rewrites it", async (kind) => {
    await expect(`${JSON.stringify(jsonSchemaOf(kind), null, 1)}\n`).toMatchFileSnapshot(
      `../../public/schema/${kind}.schema.json`,
    );
  });

  test("pass every box and shift, and fail a misspelling", () => {
    const ajv = new Ajv({ strict: false });
    const validators = {
      box: ajv.compile(jsonSchemaOf("box")),
      scenario: ajv.compile(jsonSchemaOf("scenario")),
    };
    for (const setup of scenarios.map((id) => bundledSetup(id))) {
      for (const [kind, validate] of Object.entries(validators)) {
        const data = parse(setup[kind].text, { merge: true });
        expect([validate(data), validate.errors]).toEqual([true, null]);
        expect(validate({ ...data, nmae: "x" })).toBe(false);
      }
    }
  });
});

test.each([
  ["box", "format: 1\nsig|\nname: A", "signals", "format"],
  ["box", "signals:\n  1: { line: main, |}\n", "head", "line"],
  ["box", "signals:\n  1: { line: main, head: | }\n", "semaphore", "stop"],
  ["box", "levers:\n  1:\n    conditional:\n      - when: { 2: |", "reverse", "when"],
  ["box", "routes:\n  - from: 1\n    |\n  - from: 2\n", "approachLocking", "from"],
  ["box", "signals:\n  A1: {}\nlevers:\n  7: { signal: | }\n", "A1", "7"],
  ["scenario", "faults:\n  - kind: [track-blind, |]\n", "lamp-out", "kind"],
])("in a %s, at %j, %s is suggested and %s is not", (kind, text, wanted, unwanted) => {
  const [before, after] = text.split("|");
  const labels = suggestionsAt(kind, before.replace(/\w*$/, ""), after).map(({ label }) => label);
  expect(labels).toContain(wanted);
  expect(labels).not.toContain(unwanted);
});

describe("the tables", () => {
  test("a locking table has every converse", () => {
    const { rows } = lockingTable(readBox(bundledSetup("hollin-bridge").box));
    expect(rows[11]).toEqual(["12", "Down Junction Points", "", "3", "", "5, 13", "", "T4 clear"]);
    expect(rows[10].slice(2, 6)).toEqual(["", "", "12", "3, 5"]);
  });

  test.each(["hollin-bridge", "earlswood", "preston"])("%s's table, imported again, locks the same", (id) => {
    const { headings, rows } = lockingTable(readBox(bundledSetup(id).box));
    const { box } = importFile(raw("again.csv", Papa.unparse([headings, ...rows])));
    const tappets = (table) =>
      Object.fromEntries(table.map(([lever, ...cells]) => [lever, cells.slice(0, 5)]));
    expect(tappets(lockingTable(readBox(box)).rows)).toEqual(tappets(rows));
  });

  test("a control table's conflicts are just the routes that the panel refuses", () => {
    const { shift } = bundled("shortlands");
    const { rows, headings } = controlTable(shift.box);
    const routes = shift.box.routes.filter(({ entrance }) => entrance.worked === "panel");
    const setting = ({ entrance, exitId }) => `route ${entrance.id} ${exitId}`;
    for (const first of routes) {
      // Points that are held either way are first put where the second route wants them.
      const ready = ({ settings }) =>
        settings
          .filter(({ points }) => points === first.holds?.points)
          .flatMap(({ points, lie }) => [`switch ${points.id} ${lie}`, "+10s", `switch ${points.id} centre`]);
      const refused = routes.filter(
        (second) =>
          second !== first &&
          bundled("shortlands")
            .work(...ready(second), setting(first), "+10s")
            .refusal(setting(second)),
      );
      expect(rows[first.index][headings.indexOf("Conflicting routes")]).toBe(
        refused.map(({ id }) => id).join(", "),
      );
    }
    const [, , , normal, reverse, ...rest] = rows.find(([id]) => id === "EH14A");
    expect([normal.split(", ").includes("43"), reverse, rest.includes("CA, BY; 120 s")]).toEqual([
      true,
      "41",
      true,
    ]);
  });
});
