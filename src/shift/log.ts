export interface LoggedCommand {
  tick: number;
  text: string;
  by: "signaller" | "auto" | "script" | "recorded" | "instructor";
  /** Its line in the script. */
  line?: number | undefined;
}

/** Kept as it was recorded, whatever a later engine makes of the same commands. */
export interface RecordedEvent {
  at: number;
  kind: string;
  id?: string | undefined;
  state?: string | undefined;
  place?: string | undefined;
  train?: string | undefined;
  section?: string | undefined;
  meaning?: string | undefined;
  fault?: string | undefined;
  text?: string | undefined;
}

/** With its setup, this decides everything about a shift. */
export interface Log {
  tick: number;
  commands: LoggedCommand[];
}
