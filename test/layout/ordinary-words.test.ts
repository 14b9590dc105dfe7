import { describe, expect, test } from "vitest";
import { commandText } from "../../src/commands/command.ts";
import { thingsFor } from "../../src/commands/directory.ts";
import { FACTS_OF, GISTS, REASONS, SPAD_CAUSES, wantedAfter } from "../../src/commands/facts.ts";
import { messagesTo } from "../../src/commands/messages.ts";
import { readWords } from "../../src/commands/ordinary-words/read-words.ts";
import { parseCommand } from "../../src/commands/parse-command.ts";
import { partiesOf } from "../../src/commands/vocabulary.ts";
import { isSamePlace } from "../../src/layout/box/site-words.ts";
import { describeDirectory } from "../../src/presenting/views/describe-directory.ts";
import { messageText, ourRepeatText } from "../../src/presenting/words/calls/messages.ts";
import { bundled } from "../support/sketch.ts";

function telephoneAt(id) {
  const { shift } = bundled(id);
  const [directory, parties] = [describeDirectory(shift), partiesOf(shift)];
  /** `to` is who is chosen, and then what is awaited if they are on the line. */
  const read = (to, text) => {
    const [party, awaiting] = to.split(" ");
    const chosen = parties.find((each) => each.id === party);
    return readWords(text, {
      boxName: shift.box.name,
      directory,
      parties,
      chosen,
      call: awaiting ? { awaiting } : null,
    });
  };
  const heard = (to, text) => {
    const { command, problem } = read(to, text);
    return command ? commandText(parseCommand(commandText(command), shift)) : problem;
  };
  return { shift, directory, parties, read, heard };
}

const panel = telephoneAt("shortlands/afternoon");
const frame = telephoneAt("hollin-bridge/morning");
const PASS = "phone 1A40 pass EH14 saying train 1A40 reason track-failed limit EH16";

describe("ordinary words", () => {
  test.each([
    ["", "1A40 pass EH14 at danger, track circuit failure, as far as EH16", PASS],
    ["technician", "1A40 pass EH14 at danger, track circuit failure, as far as EH16", PASS],
    ["2S36", "1A40 pass EH14 at danger, track circuit failure, as far as EH16", PASS],
    ["", "1a40 PASS eh 14 at danger. Failed track circuit. Up to signal eh16", PASS],
    ["", "DRIVER OF 1A40, BY MY AUTHORITY PASS EH14 TO EH16, TC FAILURE", PASS],
    [
      "1A40 instruction",
      "one alpha four zero, track circuit alfa alfa has failed. Pass echo hotel one four and proceed at caution as far as Echo Hotel sixteen",
      PASS,
    ],
    ["1A40", "EH14 has failed, pass it at danger", "phone 1A40 pass EH14 saying reason signal-failed"],
    ["1A40", "examine the down slow between points 42 and points 41", "phone 1A40 examine AA saying"],
    ["1A40", "proceed at caution over track by", "phone 1A40 caution BY saying"],
    ["1A40 instruction", "technician, BE has failed", "phone technician attend BE saying"],
    ["", "ring the technician: clip points four one reverse", "phone technician clip-reverse 41 saying"],
    ["", "Nunhead, send no more trains", "phone nunhead hold-trains saying"],
    [
      "control",
      "1A40 passed EH14 by fifty yards, poor adhesion, driver not fit",
      "phone control incident 1A40 saying signal EH14 yards 50 cause slid fit no",
    ],
    [
      "",
      "control, 1A40 passed EH14 by 25 yards, misjudged the braking, fit to go on",
      "phone control incident 1A40 saying signal EH14 yards 25 cause misjudged fit yes",
    ],
    ["control repeat-back", "line blocked at cb", "repeat-back saying gist line-blocked about CB"],
    ["control repeat-back", "Where exactly?", "phone control where saying"],
    [
      "technician repeat-back",
      "the failure of AA has been put right",
      "repeat-back saying gist put-right about AA",
    ],
    ["1A40 check", "That’s correct.", "confirm"],
    ["1A40 check", "no, that is not correct", "correct"],
  ])("to %j, %j", (to, text, command) => expect(panel.heard(to, text)).toBe(command));

  test.each([
    [
      "ganger",
      "you have T3, protected by signals 2, 8 and Stainby, authority number one two",
      "phone ganger grant T3 saying protection 2,8,stainby number 12",
    ],
    [
      "ganger repeat-back",
      "T3 given up, authority no. 3",
      "repeat-back saying number 3 gist line-clear about T3",
    ],
    [
      "",
      "ganger, you have T7, protected by signal 4, authority number 3",
      "phone ganger grant T7 saying protection 4 number 3",
    ],
    [
      "control repeat-back",
      "line blocked on the Down Main between signal 4 and Westcote",
      "repeat-back saying gist line-blocked about T7",
    ],
    [
      "technician repeat-back",
      "the block to Westcote has been put right",
      "repeat-back saying gist put-right about westcote",
    ],
    ["technician", "attend to lever 7", "phone technician attend 7 saying"],
    ["technician", "the block to Stainby has failed", "phone technician attend stainby saying"],
    ["stainby", "is line clear for ordinary passenger train?", "phone stainby signal 3-1 saying"],
    ["stainby repeat-back", "Train entering section", "repeat-back saying gist block-message about 2"],
  ])("at a frame, to %j, %j", (to, text, command) => expect(frame.heard(to, text)).toBe(command));

  test.each([
    ["1A40 instruction", "pass EH14", "phone 1A40 pass EH14 saying"],
    ["1A40 instruction", "2S36 pass EH16 as far as the next one", "phone 1A40 pass EH16 saying train 2S36"],
    ["control repeat-back", "the line is blocked", "repeat-back saying gist line-blocked"],
    ["control repeat-back", "it may be blocked by something", "repeat-back saying gist line-blocked"],
  ])("nothing is supplied or put right: to %j, %j", (to, text, command) =>
    expect(panel.heard(to, text)).toBe(command),
  );

  test.each([
    ["1A40", "pass the signal at danger", "Say which signal"],
    ["1A40", "do not pass EH14", "“not” could change"],
    ["1A40", "don't pass EH14", "“dont” could change"],
    ["1A40", "pass EH14, no obstruction", "“no” could change"],
    ["1A40", "pass EH15", "Nothing here is called EH15"],
    ["1A40", "pass echo hotel one four five", "Nothing here is called EH145"],
    ["1A40", "pass EH14 and EH16", "more than one signal"],
    ["1A40", "wait, then pass EH14", "more than one message"],
    ["1A40", "examine AA and pass EH14", "more than one message"],
    ["1A40", "pass EH14, points failure, track circuit failure", "more than one reason"],
    ["1A40", "pass EH14 and go at caution over AA", "what track circuit AA has to do"],
    ["1A40", "lovely day", "does not say what you want of Driver of 1A40"],
    ["1A40 check", "correct", "Say “that is correct” or"],
    [
      "technician",
      "attend to the Down Slow between points 41 and points 42",
      "track circuit AA or track circuit AB",
    ],
    ["control", "1A40 passed EH14 by a hundred and fifty yards", "in figures"],
    ["control repeat-back", "CB is not clear", "“not” could change"],
    ["", "pass EH14", "Begin with who it is for"],
  ])("what is doubtful is not said: to %j, %j", (to, text, problem) => {
    expect(panel.read(to, text).problem).toContain(problem);
  });
});

describe.each([
  ["a panel", panel],
  ["a frame", frame],
  ["a crossing", telephoneAt("milford/shift")],
])(
  "the captions' own words, at %s, are read as they were meant",
  (_, { shift, directory, parties, read }) => {
    const idsFor = (wanted) => thingsFor(directory, wanted).map(({ id }) => id);
    const turn = (list, count) => list[count % list.length];
    /** Places that are described alike are one place. */
    const asMeant = (id, meant) => (id && isSamePlace(shift.box, id, meant) ? meant : id);

    test("messages", () => {
      for (const party of parties.filter(({ kind }, index) => parties[index - 1]?.kind !== kind))
        for (const [message, subject] of messagesTo(party.kind))
          for (const [count, about] of (subject ? idsFor(subject) : [null]).entries()) {
            const all = {
              ...{ train: party.id, reason: turn(REASONS, count), limit: turn(idsFor("limit"), count + 15) },
              ...{
                protection: idsFor("protection").slice(-4).join(),
                number: `${count}`,
                at: idsFor("line")[0],
              },
              ...{
                signal: turn(idsFor("signal"), count),
                yards: "25",
                cause: turn(SPAD_CAUSES, count),
                fit: "yes",
              },
            };
            const names =
              message === "incident" && !idsFor("train").includes(about) ? [] : (FACTS_OF[message] ?? []);
            const facts = Object.fromEntries(names.map((name) => [name, all[name]]));
            const text = messageText(shift.box, message, about ?? "", facts);
            const { command, problem } = read(party.id, text);
            expect
              .soft(problem ?? { ...command, about: asMeant(command.about, about) }, text)
              .toEqual({ verb: "phone", party: party.id, message, about, facts });
          }
    });

    test("repeats", () => {
      for (const gist of GISTS)
        for (const about of idsFor(wantedAfter(gist)).filter((id) => id !== "area")) {
          const isEquipment = gist.startsWith("clipped") || !idsFor("trouble").includes(about);
          const text = ourRepeatText(shift.box, { gist, about, number: "14" }, isEquipment);
          const { command, problem } = read(`${parties[0].id} repeat-back`, text);
          expect
            .soft(problem ?? { ...command.facts, about: asMeant(command.facts.about, about) }, text)
            .toEqual({ gist, about, number: "14" });
        }
    });
  },
);
