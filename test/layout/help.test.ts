import { expect, test } from "vitest";
import { countHelp } from "../../src/commands/help.ts";

test.each([
  ["repeat-back", 1],
  ["phone 1A41 pass EH14", 1],
  ["phone ganger grant T3", 1],
  ["repeat-back saying", 0],
  ["phone 1A41 pass EH14 saying limit EH8", 0],
  ["phone technician attend AA", 0],
])("in an assessed drill only, `%s` counts as %i moves of help", (text, help) => {
  const commands = [{ text, by: "signaller" }];
  expect([countHelp(commands, true), countHelp(commands)]).toEqual([help, 0]);
});
