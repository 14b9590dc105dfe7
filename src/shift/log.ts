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
  box?: string | undefined;
}

/** Of a run's commands, those for one of its other boxes, or with null those for its own. */
export function commandsAt(other: string | null, commands: readonly LoggedCommand[]): LoggedCommand[] {
  return commands.flatMap((command) => {
    const [, box = null, text = command.text] = /^@(\S+) (.*)$/s.exec(command.text) ?? [];
    return box === other ? { ...command, text } : [];
  });
}

/** Of a run's events, those at one of its boxes. */
export function eventsAt<Event extends RecordedEvent>(box: string, events: readonly Event[]): Event[] {
  return events.filter((event) => (event.box ?? box) === box);
}

/** With its setup, this decides everything about a shift. */
export interface Log {
  tick: number;
  commands: LoggedCommand[];
}
