import type { Explanation } from "../../views/shift-view.ts";

export function nothingToDo(why: string): Explanation {
  return { why, remedy: "Nothing has changed.", culprits: [] };
}
