import type { Wanted } from "../../../../commands/directory.ts";
import { useShift } from "../../../engine/shift-store.ts";
import { type Choice, choicesFor, trainsAbout } from "./choices.ts";

export type ChoicesOf = (wanted: Wanted) => Choice[];

export function useChoices(): ChoicesOf {
  const scenario = useShift((shift) => shift.scenario);
  const about = useShift(trainsAbout);
  return (wanted) => choicesFor(scenario, about, wanted);
}
