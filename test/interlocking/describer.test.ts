import { expect, test } from "vitest";
import { occupy, vacate } from "../support/occupying.ts";
import { arm, junction, light, through } from "../support/plans.ts";
import { sketch, train } from "../support/sketch.ts";

/** The signals whose berths hold a description, like `1A01 at S2`. */
const described = (box) =>
  box
    .view()
    .berths.flatMap((trains, index) => trains.map((id) => `${id} at ${box.shift.box.posts[index].id}`));

test("a description steps from signal to signal with its train, and goes when the train leaves", () => {
  const box = sketch(junction(), [train("1A01")]).work("route S1 S2", "route S2 S3", "route S3 main");
  const at = (event) => {
    box.until(event);
    return described(box);
  };
  expect(["A", "B", "C", "D", "F", "G"].map((track) => at(`track ${track} occupied`))).toEqual([
    ["1A01 at S1"],
    ["1A01 at S2"],
    ["1A01 at S2"],
    ["1A01 at S3"],
    ["1A01 at S3"],
    [],
  ]);
});

test("a description does not step past a signal at danger when the track circuit beyond it fails", () => {
  const box = sketch(junction(), [train("1A01")]);
  box.until("track A occupied");
  expect(described(box.work(...occupy("B"), "route S1 S2"))).toEqual(["1A01 at S1"]);
});

test("nothing steps from an empty berth", () => {
  const box = sketch(junction()).work("route S1 S2", ...occupy("B"), ...vacate("B"));
  expect(described(box)).toEqual([]);
});

test("a description follows a train that is authorised past a signal at danger, and its route is used", () => {
  const box = sketch(junction(), [train("1A01")]).work(
    "fault signal-stuck S1",
    ...occupy("C"),
    "route S1 S2",
  );
  box.until("train 1A01 waiting");
  box.say("1A01 pass S1").until("track A clear");
  expect(described(box)).toEqual(["1A01 at S2"]);
  expect(box.shows("signals", "S1").held).toMatch(/a train has used the route/);
});

const untracked = (signal, tracks = {}) => ({
  lines: { main: through({ tracks }) },
  signals: { 1: signal(1000), 2: signal(2000) },
  levers: { 1: { name: "Home", signal: 1 }, 2: { name: "Starting", signal: 2 } },
});

test.each([
  ["no track circuits", {}],
  ["track circuits", { 0: "A", 1000: "B", 2000: "C" }],
])("with semaphores and %s, a train is followed past the home signal before it stops", (_, tracks) => {
  const signalled = () => sketch(untracked(arm, tracks), [train("1A01")]).work("pull 1");
  const stopsAt = signalled().until("train 1A01 waiting");
  expect(described(signalled().work(`+${Math.floor(stopsAt) - 10}s`))).toEqual(["1A01 at 2"]);
});

test("a colour light with no track circuit beyond it goes back as the train is seen to pass", () => {
  const box = sketch(untracked(light), [train("1A01")]).work("pull 1");
  box.until("signal 1 danger");
  expect([box.mph() > 0, described(box)]).toEqual([true, ["1A01 at 2"]]);
});
