import type { Trainee } from "./rows.ts";

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("-");
}

/** Until someone gives a name, attempts are theirs. */
export const FIRST_TRAINEE: Trainee = { id: "first", name: "Trainee" };
