import { expect, test } from "vitest";
import { bundledLibrary } from "../../src/cli/files.ts";
import { parseCommand } from "../../src/commands/parse-command.ts";
import { readSetup } from "../../src/layout/read-setup.ts";
import { describeShift } from "../../src/presenting/views/describe-shift.ts";
import { messagesOf, storyOf } from "../../src/presenting/words/event-words.ts";
import { recordShift, seek } from "../../src/records/debrief/recording.ts";
import { resultsOf } from "../../src/records/results.ts";
import { replay, saveShift } from "../../src/records/saving.ts";
import { perform } from "../../src/shift/perform.ts";
import { runTo } from "../../src/shift/running.ts";
import { hashOf, now, openShift } from "../../src/shift/shift.ts";
import { dueToRing } from "../../src/staff/played-parts.ts";
import { assess } from "../../src/training/assessor.ts";
import { draftOf, improvisedDraft, writeDrill } from "../../src/training/supervision/write-drill.ts";
import { bundledSetup } from "../support/sketch.ts";
import { sampled } from "../support/sweep.ts";

function supervise(id) {
  const shift = openShift({ ...bundledSetup(id), supervised: true });
  const give = (text, by = "instructor") => perform(shift, parseCommand(text, shift), { by });
  const wait = (seconds, auto = false) => runTo(shift, now(shift) + seconds * 10, auto);
  const when = (wanted) =>
    shift.events.find((event) => Object.entries(wanted).every(([key, value]) => event[key] === value))?.at;
  return { shift, give, wait, when };
}

test("a fault can wait for a time or an event, and be called off meanwhile", () => {
  const { give, wait, when } = supervise("shortlands/afternoon");
  give("fault fog after 30s");
  give("fault track-occupied DA for 5s after 2s when Track BY occupied");
  give("fault lamp-out EH14 after 10s");
  expect(give("mend lamp-out EH14")).toBeNull();
  wait(600, true);
  expect(when({ fault: "fog" })).toBe(30);
  expect(when({ fault: "track-occupied" })).toBeCloseTo(when({ id: "BY", state: "occupied" }) + 2);
  expect(when({ fault: "lamp-out" })).toBeUndefined();
});

test("a special runs only if it is added, and then counts as any other train", () => {
  const { shift, give, wait, when } = supervise("shortlands/drill-failed-train");
  const plain = openShift(bundledSetup("shortlands/drill-failed-train"));
  wait(300, true);
  runTo(plain, now(shift), true);
  expect(shift.events).toEqual(plain.events);
  const { id } = shift.scenario.services.find(({ special }) => special);
  const before = describeShift(shift).tally.trains;
  expect([give(`add-train ${id}`), give(`add-train ${id}`)?.kind]).toEqual([null, "nothing-to-change"]);
  wait(3600, true);
  expect(when({ id, state: "entered" })).toBeGreaterThanOrEqual(420);
  expect(resultsOf(shift).trains).toEqual({ due: before + 1, entered: before + 1, finished: before + 1 });
});

test("a delayed train comes that much later, and one that is already here cannot be delayed", () => {
  const [usual, late] = [supervise("shortlands/drill-points"), supervise("shortlands/drill-points")];
  late.give("delay 2V42 3m");
  for (const { wait } of [usual, late]) wait(600);
  expect(late.when({ id: "2V42", state: "entered" })).toBeCloseTo(
    usual.when({ id: "2V42", state: "entered" }) + 180,
  );
  expect(late.give("delay 2V42 1m").kind).toBe("nothing-to-change");
});

test("the box hears a message, and only the debrief has a bookmark", () => {
  const { shift, give } = supervise("shortlands/afternoon");
  give("tell Mind the <b>junction</b>");
  give("bookmark Hesitated here");
  expect(messagesOf(shift.events).map(({ text }) => text)).toEqual(["Instructor: Mind the <b>junction</b>"]);
  expect(storyOf(shift.events).at(-1).text).toBe("Bookmark: Hesitated here");
});

test("an instructor rings for a neighbour, and the block follows the bells", () => {
  const { shift, give, wait, when } = supervise("hollin-bridge/morning");
  const [{ id, index }] = shift.box.neighbours;
  give(`play ${id} on`);
  give(`bell ${id} 1`, "signaller");
  wait(400);
  expect(when({ kind: "bell-heard", id })).toBeUndefined();
  give(`ring ${id} 1`);
  wait(5);
  give(`bell ${id} 3-1`, "signaller");
  wait(10);
  expect(describeShift(shift).blocks[index].sending).toBe("normal");
  give(`ring ${id} 3-1`);
  wait(10);
  expect(describeShift(shift).blocks[index].sending).toBe("line-clear");

  const { service } = shift.staff.state.described.find(
    ({ boundary }) => shift.box.boundaries[boundary].neighbour.id === id,
  );
  const { code } = shift.scenario.services[service].bell;
  give(`ring ${id} ${code}`);
  wait(8);
  give(`bell ${id} ${code}`, "signaller");
  expect(when({ id, section: "rear", state: "accepted" })).toBeDefined();
  give(`play ${id} off`);
  wait(1500, true);
  expect(shift.railway.state.finished).toBeGreaterThan(2);
});

test("a call to a part that the instructor has taken waits for them, and then takes effect as usual", () => {
  const { shift, give, wait } = supervise("shortlands/afternoon");
  const call = () => describeShift(shift).telephone.call;
  give("play control on");
  give("phone control weather", "signaller");
  wait(30);
  expect(call()).toMatchObject({ awaiting: null, lines: [{ ours: false }, { ours: true }] });
  give("speak control Who is that, please?");
  expect(call().lines.at(-1)).toEqual({ ours: false, text: "Who is that, please?" });
  give("reply");
  give("confirm", "signaller");
  expect(shift.railway.state.weather.warned).toBe(true);
  give("speak technician I am on my way.");
  give("answer", "signaller");
  expect(call().lines.at(-1)).toEqual({
    ours: false,
    text: expect.stringMatching(/technician.* I am on my way\.$/),
  });
});

test("time spent waiting for the instructor is not marked against the trainee", () => {
  const breachesAfter = (...commands) => {
    const { shift, give, wait } = supervise("shortlands/drill-points");
    const { examiner } = assess(shift);
    for (const text of commands) give(text);
    wait(900);
    return examiner.breaches.length;
  };
  expect(breachesAfter("play control on")).toBeGreaterThan(0);
  expect(breachesAfter("play control on", "phone control running")).toBe(0);
});

function improvise() {
  const { shift, give, wait } = supervise("shortlands/drill-points");
  for (const text of [
    "add-train 1Z41",
    "fault track-occupied DA",
    "fault track-occupied DA",
    "mend track-occupied DA",
    "delay 1G44 2m",
    "fault fog when train 2p43 entered",
    "play control on",
    "bookmark here",
  ]) {
    wait(45, true);
    give(text);
  }
  wait(600, true);
  return shift;
}

test("a shift with an instructor in it replays and rewinds exactly", () => {
  const shift = improvise();
  expect(replay({ file: "shift.json", text: saveShift(shift) }, () => null).matches).toBe(true);
  const recording = recordShift(shift);
  seek(recording, 100);
  expect(hashOf(seek(recording, now(shift)))).toBe(hashOf(shift));
});

test("what was improvised becomes a drill in which the same things happen", () => {
  const shift = improvise();
  const { box, scenario, seed } = shift.setup;
  const drill = openShift({
    box,
    seed,
    scenario: writeDrill(improvisedDraft({ box, scenario }, { tick: now(shift), commands: shift.commands })),
  });
  runTo(drill, now(shift), true);
  const notable = ({ events }) => events.filter(({ kind, state }) => kind === "fault" || state === "entered");
  expect(notable(drill)).toEqual(notable(shift));
  expect(notable(drill).map(({ id }) => id)).toEqual(expect.arrayContaining(["1Z41", "DA", "area"]));
});

test("every shift and drill goes through the form unchanged", () => {
  const bases = bundledLibrary()
    .flatMap(({ source, scenarios }) => scenarios.map((each) => ({ box: source, scenario: each.source })))
    .filter((base) => ["shift", "drill"].includes(readSetup(base).scenario.kind));
  for (const base of sampled(bases, 4)) {
    const [before, after] = [base.scenario, writeDrill(draftOf(base))].map((scenario) =>
      openShift({ ...base, scenario, seed: 3 }),
    );
    for (const shift of [before, after]) runTo(shift, 6000, true);
    expect(after.events, base.scenario.file).toEqual(before.events);
    expect(after.scenario.services).toHaveLength(before.scenario.services.length);
  }
});

test("a drill that could not be run says why", () => {
  const draft = draftOf(bundledSetup("shortlands/drill-points"));
  expect(() => writeDrill({ ...draft, name: " " })).toThrow(/needs a name/);
  expect(() => writeDrill({ ...draft, trains: [] })).toThrow(/at least one train/);
  const faults = [{ ...draft.faults[0], kinds: ["door-open"], on: ["1A41"] }];
  expect(() => writeDrill({ ...draft, faults, trains: draft.trains.slice(1) })).toThrow(
    /^there is no train called 1A41/,
  );
  const trains = draft.trains.map((train) => ({ ...train, runs: train.id !== "1A41" }));
  expect(() => writeDrill({ ...draft, faults, trains })).toThrow(/a fault is on 1A41; tick the train/);
});

test("a fault that could strike any of several trains is kept for those that run", () => {
  const base = bundledSetup("hollin-bridge/drill-passing-trains");
  const draft = draftOf(base);
  const trains = draft.trains.map((train) => ({ ...train, runs: train.id !== "3P23" }));
  const [{ candidates }] = readSetup({ ...base, scenario: writeDrill({ ...draft, trains }) }).scenario.faults;
  expect([...new Set(candidates.map(({ target }) => target.id))]).toEqual(["2B21", "1M22"]);
});

test("a train is not said to be waiting for the trainee while the instructor has yet to offer it", () => {
  const { give, wait, when } = supervise("hollin-bridge/morning");
  give("play stainby on");
  wait(300);
  expect(when({ id: "2B14", state: "held" })).toBeUndefined();
  give("play stainby off");
  wait(30);
  expect(when({ id: "2B14", state: "held" })).toBeGreaterThan(300);
});

test("the story tells of the instructor's doings, which the trainee is not told", () => {
  const { shift, give, wait } = supervise("hollin-bridge/morning");
  for (const order of ["play stainby on", "delay 2B14 5m"]) give(order);
  const mentions = (messages) => messages.map(({ text }) => text).filter((text) => /instructor/.test(text));
  expect(mentions(storyOf(shift.events))).toEqual([
    "The instructor has taken a part: Stainby.",
    "The instructor has delayed 2B14 by 5 min.",
  ]);
  expect(mentions(messagesOf(shift.events))).toEqual([]);
  wait(900, true);
  expect(dueToRing(shift.staff).map(({ id }) => id)).toEqual(["stainby"]);
});
