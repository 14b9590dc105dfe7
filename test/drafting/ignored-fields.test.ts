import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { chance } from "../../src/common/hashing.ts";
import { jsonSchemaOf } from "../../src/drafting/json-schema.ts";
import { boxWarnings } from "../../src/drafting/warnings/warnings.ts";
import { changed } from "../../src/input/changes.ts";
import { InputError } from "../../src/input/input-error.ts";
import { boxSchema } from "../../src/layout/box/box-schema.ts";
import { readBox, readBoxYaml } from "../../src/layout/box/read-box.ts";
import { readSetupYaml } from "../../src/layout/read-setup.ts";
import { compileScenario } from "../../src/layout/scenario/read-scenario.ts";
import { scenarioSchema } from "../../src/layout/scenario/scenario-schema.ts";
import { SHAPES } from "../support/shapes.ts";
import { boxFile, sketch, source } from "../support/sketch.ts";

/** Finds entries that are accepted and ignored, by changing each one and seeing whether anything else changes. */

const REFUSED = Symbol("refused");

function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return REFUSED;
    throw error;
  }
}

/** Compiled things refer to each other, so each is written once and then by its number. */
function fingerprint(root) {
  const numbers = new Map([[root, 0]]);
  const numbered = (value) => {
    if (typeof value !== "object" || value === null) return value;
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return [numbers.get(value)];
  };
  const rows = [];
  for (const [thing] of numbers)
    rows.push(
      Object.entries(Symbol.iterator in thing ? [...thing] : thing).map(([key, value]) => [
        key,
        numbered(value),
      ]),
    );
  return JSON.stringify(rows);
}

describe("every entry of the schemas", () => {
  /** Each path such as `routes/#/approachControl/track`, with `#` for any row or id, and the words it allows. */
  function entriesOf(schema, path = []) {
    const { properties, additionalProperties, items, anyOf } = schema;
    const row = (anyOf?.at(-1) ?? schema).items ?? items ?? additionalProperties;
    if (properties)
      return Object.entries(properties).flatMap(([key, each]) => entriesOf(each, [...path, key]));
    return row?.properties ? entriesOf(row, [...path, "#"]) : [{ path, words: (row ?? schema).enum ?? [] }];
  }

  function placesOf(data, [step, ...rest], path = []) {
    if (step === undefined) return [path];
    if (typeof data !== "object" || data === null) return [];
    const keys = step === "#" ? Object.keys(data) : [step];
    return keys.flatMap((key) => placesOf(data[key], rest, [...path, key]));
  }

  function withValue(data, [step, ...rest], value) {
    const inner = rest.length > 0 ? withValue(data[step], rest, value) : value;
    return Array.isArray(data) ? data.with(Number(step), inner) : { ...data, [step]: inner };
  }

  const VALUES = [
    undefined,
    true,
    false,
    3,
    0.3,
    77,
    "x",
    "09:09",
    "#123456",
    "lever x",
    ["x"],
    ["x", "y"],
    [1, 2],
  ];
  const TABLES = [
    { x: "normal" },
    { x: "1" },
    { x: 1 },
    { 1: 20 },
    [[1, 2, 3, 4]],
    ["#123456"],
    ["09:09", "09:10"],
  ];

  const read = (file) => ({ file, text: readFileSync(file, "utf8") });
  const folders = ["templates", "layouts"]
    .flatMap((top) => readdirSync(top).map((name) => `${top}/${name}`))
    .filter((folder) => existsSync(`${folder}/box.yaml`));
  const CONDITIONAL = {
    "levers/2/conditional": [{ when: { 5: "normal" }, locks: 6 }],
    "levers/2/anyOf": [{ tracksClear: "B" }, { tracksOccupied: "A" }],
    bells: {},
  };
  const slips = ["single slip", "double slip"].map((name) => boxFile(SHAPES[name].box));
  const surveyed = boxFile(changed(SHAPES.oval.box, { "lines/oval/plan": { 0: [0, 0], 500: [500, 0] } }));
  const boxes = () =>
    [...folders.map((folder) => read(`${folder}/box.yaml`)), ...slips, surveyed].map((file, row) => ({
      data: changed(readBoxYaml(file).given, row === 0 ? CONDITIONAL : {}),
      compile: (data) => readBox(source("box.yaml", data)),
    }));
  const scenarios = () =>
    folders.flatMap((folder) => {
      const box = read(`${folder}/box.yaml`);
      return readdirSync(folder)
        .filter((file) => file !== "box.yaml")
        .map((file) => {
          const yamls = readSetupYaml({ box, scenario: read(`${folder}/${file}`) });
          const compiled = readBox(source("box.yaml", yamls.box.given));
          return {
            data: yamls.scenario.given,
            compile: (data) => compileScenario(yamls.scenario.reread(scenarioSchema, data), compiled),
          };
        });
    });

  /** Whether some value that the schema allows is refused by the compiler, or changes what it makes. */
  function matters(schema, { path: entry, words }, sample) {
    return placesOf(sample.data, entry)
      .slice(0, 12)
      .flatMap((path) => [...words, ...VALUES, ...TABLES].map((value) => [path, value]))
      .some(([path, value]) => {
        const data = withValue(sample.data, path, value);
        if (!schema.safeParse(data).success) return false;
        sample.before ??= fingerprint(sample.compile(sample.data));
        const after = attempt(() => fingerprint(sample.compile(data)));
        return after === REFUSED || after !== sample.before;
      });
  }

  // Changes are made before the compiler sees a file.
  const CHANGES = ["onTheDay", "whatIfs/#/box", "whatIfs/#/scenario"];

  test.runIf(process.env.SWEEP).each([
    // There is only one format and one rule book to choose.
    ["box", boxSchema, boxes, ["format", "ruleBook"]],
    ["scenario", scenarioSchema, scenarios, ["format", ...CHANGES]],
  ])(
    "of a %s changes what is compiled",
    (kind, schema, samplesOf, expected) => {
      const samples = samplesOf();
      const idle = entriesOf(jsonSchemaOf(kind)).filter(
        (entry) => !samples.some((sample) => matters(schema, entry, sample)),
      );
      expect(idle.map(({ path }) => path.join("/"))).toEqual(expected);
    },
    600_000,
  );
});

describe("on each kind of signal", () => {
  const line = (neighbour, tracks) => ({
    running: "down",
    start: { at: 0, neighbour: "west" },
    end: { at: 3000, neighbour },
    tracks,
  });
  const KINDS = {
    "panel signal": [{ head: "3-aspect" }, ["route S X", "route S X", "cancel S", "route O Y", "cancel O"]],
    "automatic signal": [{ head: "3-aspect", worked: "automatic" }, []],
    "lever-worked colour light": [{ head: "3-aspect" }, ["pull 1", "restore 1", "pull 2", "restore 2"]],
    semaphore: [{ head: "semaphore" }, ["pull 1", "restore 1", "pull 2", "restore 2"]],
  };

  const boxOf = ([fitted, commands]) => ({
    lines: {
      main: line("east", { 0: "A", 500: "B", 1000: "C", 2000: "D" }),
      other: line("east", { 0: "E", 1000: "F", 2000: "G" }),
      spur: { start: { at: 2600, points: "P", on: "other" }, end: { at: 2900 } },
    },
    points: { P: {} },
    signals: {
      S: { line: "main", at: 1000, ...fitted },
      X: { line: "main", at: 2000, head: "3-aspect", worked: "automatic" },
      O: { line: "other", at: 1000, ...fitted },
      Y: { line: "other", at: 2000, head: "3-aspect", worked: "fixed" },
    },
    routes: [{ from: "S", to: "X" }],
    ...(commands.includes("pull 1") && {
      levers: { 1: { name: "S", signal: "S" }, 2: { name: "O", signal: "O" } },
    }),
  });

  /** What the box does under the same random commands and track circuit changes. */
  function behaviour(box, own) {
    const tracks = [..."ABCDE"].map((track) => `fault track-occupied ${track} for 6s`);
    const commands = [...own, ...own, ...tracks, "switch P reverse", "switch P normal", "switch P centre"];
    const signaller = sketch(box);
    const indicators = Array.from({ length: 150 }, (_, turn) => {
      signaller.refusal(commands[Math.floor(commands.length * chance(1, "command", turn))]);
      return signaller.work("+3s").shift.railway.state.signals[0].indicator;
    });
    return JSON.stringify([signaller.shift.events, indicators]);
  }

  const ROW = {
    indicator: 1,
    tracks: ["A", "B", "E"],
    alsoClear: { tracks: ["A", "B", "E"], when: { P: "normal" } },
    flank: { P: "reverse" },
    conflicts: "O-Y",
    approachLocking: { tracks: "A", seconds: 5 },
    approachControl: { track: "B", seconds: 2 },
    holds: { points: "P", untilOccupied: "D", untilClear: "C" },
  };
  const CHANGES = [
    ...Object.entries(ROW).map(([entry, value]) => [`routes/1/${entry}`, value]),
    ["signals/S/detects", "P"],
  ];

  test.each(Object.entries(KINDS))("a control on a %s works, or is warned of or refused", (_, kind) => {
    const [plain, commands] = [boxOf(kind), kind[1]];
    const usual = behaviour(plain, commands);
    const standing = boxWarnings(boxFile(plain)).length;
    const outcomes = CHANGES.map(([path, value]) => {
      const box = changed(plain, { [path]: value });
      const warnings = attempt(() => boxWarnings(boxFile(box)));
      if (warnings === REFUSED) return [path, "sound"];
      const [warned, works] = [warnings.length > standing, behaviour(box, commands) !== usual];
      return [path, warned !== works ? "sound" : works ? "wrongly warned of" : "ignored"];
    });
    expect(outcomes.filter(([, outcome]) => outcome !== "sound")).toEqual([]);
  });
});
