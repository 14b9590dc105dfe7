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
