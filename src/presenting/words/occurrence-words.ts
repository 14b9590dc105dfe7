import type { Box } from "../../layout/box/box.ts";
import type { Occurrence, OccurrenceKind } from "../../staff/occurrences/occurrence-book.ts";
import { spokenName } from "./names.ts";

const OCCURRENCES: Record<OccurrenceKind, (about: string) => string> = {
  "track-failed": (track) => `Track circuit ${track} has shown occupied with no train there.`,
  "track-blind": (track) => `Track circuit ${track} has failed to show a train.`,
  "points-failed": (points) => `Points ${points} are not working properly.`,
  "signal-failed": (signal) => `Signal ${signal} is not showing what it should.`,
  "signal-stays-off": (signal) => `Signal ${signal} shows off with its lever back.`,
  "lever-sticking": (lever) => `Lever ${lever} has not answered its route lever, and needs restroking.`,
  "lock-failed": (lever) => `The electric lock on lever ${lever} has not held.`,
  "treadle-failed": (treadle) => `A train has passed without working treadle ${treadle}.`,
  "block-failed": (box) => `The block to ${box} has failed.`,
  "crossing-failed": (crossing) => `${crossing} is not working properly.`,
  "no-answer": (box) => `Nobody answers at ${box}.`,
  obstruction: (site) => `The line is not safe at ${site}.`,
  "blockage-wanted": (site) => `The ganger wants the line at ${site}.`,
  "blockage-granted": (site) => `The ganger has the line at ${site}.`,
  "train-failed": (train) => `${train} has failed.`,
  "train-divided": (train) => `${train} has divided.`,
  "no-tail-lamp": (train) => `${train} passed without a tail lamp.`,
  "tail-lamp-out": (train) => `${train} passed with its tail lamp out.`,
  "door-open": (train) => `${train} passed with a door open.`,
  "train-to-examine": (train) => `The box in rear wants ${train} stopped and examined.`,
  "section-obstructed": (box) => `${box} has said that the line to them is blocked.`,
  "section-to-caution": (box) => `${box} wants drivers cautioned.`,
  overrun: (train) => `${train} has overrun a signal at danger.`,
  "running-away": (train) => `${train} has passed a signal at danger, and is not stopping.`,
  "current-off": (line) => `The traction current is off on ${line}.`,
  weather: () => "Drivers cannot see or brake as usual.",
  accident: () => "There has been an accident.",
};

export function occurrenceText(box: Box, { kind, about }: Pick<Occurrence, "kind" | "about">): string {
  return OCCURRENCES[kind](spokenName(box, about));
}
