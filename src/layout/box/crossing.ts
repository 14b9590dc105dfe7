import type { Signal } from "./signalling.ts";
import type { Line, Segment, TrackCircuit, Treadle } from "./track.ts";

/** A compiled automatic half-barrier crossing. */
export interface Crossing {
  kind: "crossing";
  index: number;
  id: string;
  name: string;
  /** The rails in the roadway, line by line as a road user meets them. */
  lines: { line: Line; segments: Segment[] }[];
  ticks: Record<"amber" | "red" | "lowering" | "raising" | "alarm", number>;
  carsPerHour: number;
  approaches: CrossingApproach[];
}

export interface CrossingApproach {
  /** Keeps the barriers down, if they are, for a train that is about to strike in. */
  warning: Treadle;
  strikeIn: Treadle;
  /** Strikes in too, in case the treadle does not. */
  track: TrackCircuit | null;
  strikeOut: Treadle;
  stopping: StoppingControls | null;
}

/** For a platform just short of the road, where a stopping train would otherwise close it for minutes. */
export interface StoppingControls {
  treadle: Treadle;
  delayTicks: number;
  signal: Signal;
  /** The signal is held this long after the treadle, and this long after the barriers are down. */
  heldTicks: number;
  downTicks: number;
  /** Just beyond the signal: starts the sequence whatever the aspect. */
  overrun: Treadle;
}
