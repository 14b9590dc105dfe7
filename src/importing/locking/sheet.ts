import Papa from "papaparse";
import { InputError, type Source } from "../../input/input-error.ts";
import { LIMITS, tooMany } from "../../input/limits.ts";

/** A spreadsheet saved as text, with its header found wherever it is and whatever parts the cells. */

interface SpreadsheetRow<Column extends string> {
  line: number;
  cells: Partial<Record<Column, string>>;
}

export interface Spreadsheet<Column extends string> {
  columns: Column[];
  /** The heading of each column that has anything under it, and what that means, if anything. */
  filled: { heading: string; column: Column | undefined }[];
  rows: SpreadsheetRow<Column>[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const HEADER_WITHIN_ROWS = 50;

function tidy(cell: string): string {
  return cell
    .replaceAll(/[\u200b\ufeff]/g, "")
    .replace(/^\s*'/, "")
    .replace(/^="(.*)"$/, "$1")
    .trim();
}

function rowsOf(
  text: string,
  delimiter: string,
  preview = 0,
): { rows: string[][]; unclosed: number | undefined } {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, preview, newline: "\n" });
  return { rows: data, unclosed: errors.find(({ code }) => code === "MissingQuotes")?.row };
}

/** Null if no row is a header that `isHeader` accepts. */
export function readSpreadsheet<Column extends string>(
  { file, text }: Source,
  headings: Record<Column, RegExp>,
  isHeader: (columns: Column[]) => boolean,
): Spreadsheet<Column> | null {
  const columnOf = (cell: string): Column | undefined => {
    const words =
      tidy(cell)
        .normalize("NFKC")
        .toLowerCase()
        .match(/[\p{L}#]+/gu)
        ?.join(" ") ?? "";
    return (Object.keys(headings) as Column[]).find((column) => headings[column].test(words));
  };
  for (const delimiter of DELIMITERS) {
    const top = rowsOf(text, delimiter, HEADER_WITHIN_ROWS).rows.findIndex((row) =>
      isHeader(row.flatMap((cell) => columnOf(cell) ?? [])),
    );
    if (top < 0) continue;
    const { rows, unclosed } = rowsOf(text, delimiter);
    let next = 1;
    const numbered = rows.map((cells) => {
      const line = next;
      next += cells.join("").split("\n").length;
      return { line, cells: cells.map(tidy) };
    });
    if (unclosed !== undefined)
      throw new InputError("a quotation mark here is never closed", file, numbered[unclosed]?.line);
    const { line: headerLine, cells: header = [] } = numbered[top] ?? {};
    const columns = header.map(columnOf);
    const repeated = columns.findIndex((column, index) => column && columns.indexOf(column) < index);
    if (repeated >= 0) throw new InputError(`two columns both mean "${header[repeated]}"`, file, headerLine);
    const body = numbered
      .slice(top + 1)
      .filter(({ cells }) => cells.some(Boolean) && cells.join() !== header.join());
    const excess = tooMany(body.length, LIMITS.lockingRows, "rows");
    if (excess) throw new InputError(excess, file);
    const wide = body.find(({ cells }) => cells.slice(header.length).some(Boolean));
    if (wide)
      throw new InputError(
        "this row has more cells than the header; put quotation marks round a list with commas in it",
        file,
        wide.line,
      );
    return {
      columns: columns.filter((column) => column !== undefined),
      filled: header.flatMap((heading, index) =>
        body.some(({ cells }) => cells[index])
          ? { heading: heading || `column ${index + 1}`, column: columns[index] }
          : [],
      ),
      rows: body.map(({ line, cells }) => ({
        line,
        cells: Object.fromEntries(
          columns.flatMap((column, index) => (column ? [[column, cells[index] ?? ""]] : [])),
        ) as SpreadsheetRow<Column>["cells"],
      })),
    };
  }
  return null;
}
