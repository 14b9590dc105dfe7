import { InputError, type Source } from "../../input/input-error.ts";
import type { LeverData } from "../../layout/box/box-schema.ts";
import type { Notes } from "../imported.ts";
import { conditionsIn, type LockingRule, leverId, locksIn, statesIn } from "./notation.ts";
import { readSpreadsheet, type Spreadsheet } from "./sheet.ts";

export interface LeverRow {
  id: string;
  name: string;
  paint: LeverData["paint"];
}

export interface LockingTable {
  /** Empty if the table does not list them. */
  levers: LeverRow[];
  rules: LockingRule[];
  /** From a Releases column that stands beside Released by, and so should only repeat it. */
  converses: LockingRule[];
}

const HEADINGS = {
  state: /^lever state$/,
  lever: /^(lever|levers|lever (no|number|id)|no|number|#)$/,
  name: /^(description|name|function|lever (description|name))$/,
  note: /^(author note|notes?|remarks?)$/,
  kind: /^(kind|type|colou?r)$/,
  releasedBy: /^(released by|rel by|requires reversed?|locks reversed?)( levers?)?$/,
  bothWays: /^(locks? )?(both ?ways|b w|bw|normal (and|or) reversed?|either way)$/,
  locks: /^(locks?|locks? (in )?(normal|n)( position)?)$/,
  releases: /^releases$/,
  when: /^(when|conditions?)$/,
  requires: /^requires$/,
};

type Column = keyof typeof HEADINGS;
type Cells = Spreadsheet<Column>["rows"][number]["cells"];

const BRITISH = [
  ["releasedBy", "reverse"],
  ["locks", "normal"],
  ["bothWays", "both-ways"],
] as const;

const PAINTS: [RegExp, LeverData["paint"]][] = [
  [/^$|spare|white|space|disused/i, undefined],
  [/distant|yellow/i, "yellow"],
  [/f\.? ?p\.? ?l|\block\b|bolt|\bbar\b|blue/i, "blue"],
  [/signal|home|start|disc|shunt|dwarf|calling|red/i, "red"],
  [/points|crossover|switch|derail|trap|black/i, "black"],
];

function leverIn({ lever = "", name = "", kind = "", note = "" }: Cells, notes: Notes): LeverRow {
  const known = PAINTS.find(([words]) => words.test(kind || name));
  if (kind && !known) notes.add("Kinds of lever that have no colour here are painted white", kind);
  if (name && note) notes.add("Notes beside a description were left out, on levers", lever);
  const paint = known?.[1];
  const told =
    name ||
    [kind.toLowerCase().replace(/^./, (first) => first.toUpperCase()), note].filter(Boolean).join(", ");
  return { id: leverId(lever), name: told.replaceAll(/\s+/g, " "), paint };
}

function eachRow(
  { file }: Source,
  { rows }: Spreadsheet<Column>,
  read: (cells: Cells, line: number) => void,
): void {
  for (const { cells, line } of rows) {
    try {
      // Full-width figures and the like are made plain, but a lever's description stays as it was typed.
      const plain = Object.entries(cells).map(([column, cell]) => [
        column,
        column === "name" || column === "note" ? cell : cell.normalize("NFKC"),
      ]);
      read(Object.fromEntries(plain), line);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.problem, file, line) : error;
    }
  }
}

const LISTING: Column[] = ["lever", "name", "kind", "note"];
const STATES: Column[] = ["state", "when", "requires"];
const LOCKING: Column[] = [...LISTING, "releasedBy", "locks", "bothWays", "releases", "when"];

function noteUnread({ filled }: Spreadsheet<Column>, read: Column[], notes: Notes): void {
  for (const { heading, column } of filled)
    if (!column || !read.includes(column)) notes.add("Columns that were not read", heading);
}

export function readLevers(source: Source, notes: Notes): LeverRow[] {
  const sheet = readSpreadsheet(
    source,
    HEADINGS,
    (columns) => columns.includes("lever") && columns.length > 1,
  );
  if (!sheet)
    throw new InputError(
      "a list of levers needs a header with `lever`, and `kind` or `description`",
      source.file,
    );
  const levers: LeverRow[] = [];
  noteUnread(sheet, LISTING, notes);
  eachRow(source, sheet, (cells) => levers.push(leverIn(cells, notes)));
  return levers;
}

function isStates(columns: Column[]): boolean {
  return columns.includes("state") && columns.includes("requires");
}

function isHeader(columns: Column[]): boolean {
  return (
    isStates(columns) || (columns.includes("lever") && BRITISH.some(([column]) => columns.includes(column)))
  );
}

export function isLockingTable(source: Source): boolean {
  return readSpreadsheet(source, HEADINGS, isHeader) !== null;
}

export function readLockingTable(source: Source, notes: Notes): LockingTable {
  const sheet = readSpreadsheet(source, HEADINGS, isHeader);
  if (!sheet)
    throw new InputError(
      "this is not a TS2 simulation or a box file, and has no locking table's header: either `lever` with `released by`, `locks normal` and `locks both ways`, or `lever_state`, `when` and `requires`",
      source.file,
    );
  if (sheet.rows.length === 0) throw new InputError("there are no rows under the header", source.file);
  noteUnread(sheet, isStates(sheet.columns) ? STATES : LOCKING, notes);
  const table: LockingTable = { levers: [], rules: [], converses: [] };
  eachRow(
    source,
    sheet,
    isStates(sheet.columns)
      ? (cells, line) => statesRow(table, cells, line)
      : (cells, line) => britishRow(table, cells, line, notes),
  );
  return table;
}

function statesRow(
  { rules }: LockingTable,
  { state = "", when = "", requires = "" }: Cells,
  line: number,
): void {
  const own = conditionsIn(state);
  if (own.length !== 1)
    throw new InputError(`a row starts with one lever and its position, such as 3R, not "${state}"`);
  for (const each of statesIn(requires)) rules.push({ ...each, when: [...own, ...conditionsIn(when)], line });
}

/** A row with no number goes on from the one above. */
function britishRow(
  { levers, rules, converses }: LockingTable,
  cells: Cells,
  line: number,
  notes: Notes,
): void {
  if (cells.lever) levers.push(leverIn(cells, notes));
  const current = levers.at(-1);
  if (!current) throw new InputError("this row has no lever's number");
  const { id } = current;
  if (!cells.lever && cells.name)
    current.name = `${current.name} ${cells.name}`.replaceAll(/\s+/g, " ").trim();
  if (!cells.lever && (cells.kind || cells.note))
    notes.add("Kinds and notes on a row with no number were left out, on lines", String(line));
  const pulled = (lever: string) => ({ lever, lie: "reverse" }) as const;
  const shared = conditionsIn(cells.when ?? "");
  for (const [column, held] of BRITISH)
    for (const { lever, when } of locksIn(cells[column] ?? "", held))
      rules.push({ when: [pulled(id), ...shared, ...when], lever, held, line });
  // It is the converse of "released by", and stands in for that where a table has only the one.
  for (const { lever, when } of locksIn(cells.releases ?? "", "normal"))
    (cells.releasedBy === undefined ? rules : converses).push({
      when: [pulled(lever), ...shared, ...when],
      lever: id,
      held: "reverse",
      line,
    });
}
