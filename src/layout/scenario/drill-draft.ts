import type { Source } from "../../input/input-error.ts";
import type { FaultKind } from "../faults/catalogue.ts";

/** A drill as a form has it. Times are in seconds from its start. */
export interface DrillDraft {
  /** The scenario whose timetable, weather and rules it borrows. */
  base: { box: Source; scenario: Source };
  name: string;
  briefing: string;
  minutes: number;
  trains: DraftTrain[];
  faults: DraftFault[];
  mark: number;
  needs: { when: string[]; otherwise: string }[];
}

/** A train that runs as one of the base's does, `laterS` after it. */
export interface DraftTrain {
  id: string;
  like: string;
  runs: boolean;
  laterS: number;
}

/** The seed chooses among the kinds and the places, and between the two times. No places means any. */
export interface DraftFault {
  kinds: FaultKind[];
  on: string[];
  /** With an event, `fromS` counts from it. */
  when: string | null;
  fromS: number;
  toS: number;
  forS: number | null;
  intermittent: boolean;
}
