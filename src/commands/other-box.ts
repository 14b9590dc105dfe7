import { listed } from "../common/lists.ts";
import { InputError } from "../input/input-error.ts";
import type { Command } from "./command.ts";
import { parseCommand } from "./parse-command.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** A command is for the box that is being worked, unless it starts with `@` and the id of another on the railway. */
export function parseForBox<At extends Vocabulary>(
  text: string,
  own: At,
  all: readonly At[],
): { at: At; command: Command } {
  const [, id, rest = text] = /^\s*@(\S*)(.*)$/s.exec(text) ?? [];
  const at = id === undefined ? own : all.find(({ box }) => box.id.toLowerCase() === id.toLowerCase());
  if (at) return { at, command: parseCommand(rest, at) };
  const known = all.map(({ box }) => `@${box.id}`);
  throw new InputError(`there is no box called @${id} here; try ${listed(known, "or")}`);
}
