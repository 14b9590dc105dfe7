import catalogue from "virtual:catalogue";
import type { Exercise } from "../presenting/views/catalogue-view.ts";

const ALL = catalogue
  .flatMap((box) => ("exercises" in box ? box.exercises : []))
  .sort((a, b) => a.order - b.order);

export const REENACTMENTS: Exercise[] = ALL.filter(({ kind }) => kind === "reenactment");

/** The lessons in order, and then the drills. */
export const EXERCISES: Exercise[] = ALL.filter(({ kind }) => kind !== "reenactment");
