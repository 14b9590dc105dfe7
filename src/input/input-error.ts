/** A file and its text. Shifts keep these, so that a saved shift needs nothing else. */
export interface Source {
  file: string;
  text: string;
}

/** Something wrong with what a person wrote, as opposed to a defect in the program. */
export class InputError extends Error {
  constructor(
    readonly problem: string,
    readonly file?: string,
    readonly line?: number,
  ) {
    const place = [file, line].filter((part) => part !== undefined).join(":");
    super(place ? `${place}: ${problem}` : problem);
    this.name = "InputError";
  }
}

/** Something that was read, but may not do what its writer meant. People build on this shape. */
export interface Warning {
  file: string;
  line: number;
  message: string;
}

export function warningText({ file, line, message }: Warning): string {
  return `${file}:${line}: ${message}`;
}
