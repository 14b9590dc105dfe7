import { describe, expect, test } from "vitest";
import { describe as describeTrain } from "../../src/interlocking/describer.ts";
import {
  detectNeighbourClaim,
  isClaimedOutward,
} from "../../src/interlocking/single-lines/boundary-claim.ts";
import { describeBox } from "../../src/presenting/views/describe-box.ts";
import { lineInWords } from "../../src/ui/speech/line-in-words.ts";
import { junction } from "../support/plans.ts";
import { singleLineBox } from "../support/single-line-railways.ts";
import { sketch, train } from "../support/sketch.ts";

const twoLoops = (intermediate, more = {}) =>
  singleLineBox({ stations: ["short", "short"], intermediates: [null, intermediate], ...more });
const oneLoop = singleLineBox({ stations: ["short"] });
const down = train("2D01", { enters: undefined, stands: { at: "m1", facing: "down" } });
const fromEast = (id, at) => train(id, { enters: { from: "east", at }, leaves: { to: "west" } });
const [FREE, DOWN, UP] = [
  [false, false],
  [true, false],
  [false, true],
];

test("single lines are the track between loops and out to the edge, and not the loops or one-way lines", () => {
  const ends = (box) => describeBox(sketch(box).shift.box).singleLines?.map(({ towards }) => towards);
  expect(ends(twoLoops(null))).toEqual([
    ["H1d", "West"],
    ["H2d", "H1u"],
    ["East", "H2u"],
  ]);
  expect(ends(junction())).toBeUndefined();
});

describe("within a box", () => {
  test("a route claims the line, although the opposing route shares no track with it", () => {
    const box = sketch(twoLoops("worked")).work("route M1d I1d");
    expect(box.view().directions).toEqual([FREE, DOWN, FREE]);
    expect(box.refusal("route M2u I1u")).toBe(
      "The single line is claimed the other way by the route from M1d to I1d. Wait until its train is clear of the line or, if none is coming, put M1d back.",
    );
    box.work("route I1d H2d", "route M2d main", "cancel M1d", "cancel I1d", "route M2u I1u");
    expect(box.view().directions).toEqual([FREE, UP, DOWN]);
  });

  test("a route behind the opposing one is refused too", () => {
    const box = sketch(twoLoops("worked")).work("route H2d M2d");
    expect(box.refusal("route H1u M1u")).toMatch(/claimed the other way by the route from H2d/);
  });

  test("approach locking keeps the claim until it runs out", () => {
    const box = sketch(twoLoops("worked"), [{ ...down, calls: [{ at: "m1", depart: "12:30" }] }]).work(
      "route M1d I1d",
      "+1s",
      "cancel M1d",
      "+110s",
    );
    expect(box.refusal("route M2u I1u")).toMatch(/claimed the other way/);
    box.work("+15s", "route M2u I1u");
  });

  test("a train keeps the claim after its route is released, until its tail is off the line", () => {
    const box = sketch(twoLoops("worked"), [down]).work("route M1d I1d");
    box.until("train 2D01 waiting");
    box.work("cancel M1d").until("route M1d-I1d released");
    expect(box.refusal("route L2u I1u")).toMatch(
      /^2D01 is on the single line, coming the other way towards I1d\./,
    );
    box.work("route I1d H2d", "route H2d M2d").until("track T1F occupied");
    box.work("cancel I1d", "cancel H2d").until("track M2 occupied");
    expect(box.view().directions[1]).toEqual(DOWN);
    box.until("track W2 clear");
    box.work("+3s");
    expect(box.view().directions[1]).toEqual(FREE);
    box.work("route L2u I1u");
  });

  test("automatic signals stay at danger against the claim", () => {
    const box = sketch(twoLoops("automatic"), [down]);
    expect([box.aspect("I1d"), box.aspect("I1u")]).toEqual(["caution", "caution"]);
    box.work("route M1d I1d");
    expect([box.aspect("I1d"), box.aspect("I1u")]).toEqual(["caution", "danger"]);
    expect(box.shows("signals", "I1u").held).toBe("the single line is claimed for a train the other way");
    box.until("track T1E occupied");
    box.work("cancel M1d", "route H2d M2d").until("track M2 occupied");
    box.work("cancel H2d");
    expect(box.aspect("I1u")).toBe("danger");
    box.work("+60s");
    expect(box.aspect("I1u")).toBe("caution");
  });

  test("a lever is locked against the claim, with no tappet between the two", () => {
    const box = sketch(twoLoops("worked", { frame: true }), [down]).work("pull M1d");
    expect(box.refusal("pull M2u")).toMatch(/claimed the other way by the route from M1d/);
    box.until("track T1B occupied");
    box.work("restore M1d");
    expect(box.refusal("pull M2u")).toMatch(/^2D01 is on the single line/);
    box.work("pull p2w", "pull I1d");
  });

  describe("with a train at each of two signals", () => {
    const withTrainsAt = (plan, ...posts) => {
      const box = sketch(plan);
      for (const id of posts)
        describeTrain(
          box.shift.interlocking,
          `at ${id}`,
          box.shift.box.posts.find((post) => post.id === id),
        );
      return box;
    };

    test("one that has turned back may go away from the other, but not towards it", () => {
      const apart = withTrainsAt(twoLoops("worked"), "I1u", "H2d").work("route I1u H1u");
      expect(apart.view().directions[1]).toEqual([true, true]);
      expect(withTrainsAt(twoLoops("worked"), "I1u", "I1d").refusal("route I1u H1u")).toMatch(/towards I1d/);
    });

    test("a shunt signal may lead up to an opposing train, but not send a train on to meet one", () => {
      const plan = twoLoops("worked");
      plan.signals.L1d.kind = "shunt";
      withTrainsAt(plan, "H1u").work("route L1d I1d");
      expect(withTrainsAt(plan, "I1u").refusal("route L1d I1d")).toMatch(/towards I1u/);
    });
  });
});

describe("at the edge", () => {
  test("the neighbour holds a train while a route is set towards it, and sends it soon after", () => {
    const box = sketch(oneLoop, [fromEast("2U02", "12:01")]).work("route M1d main", "+300s");
    expect([box.times("train 2U02 held"), box.times("train 2U02 entered")]).toEqual([[90], []]);
    box.work("cancel M1d");
    expect(box.until("train 2U02 entered")).toBe(330);
  });

  test("the box is refused from when the neighbour sends a train until it is clear of the line", () => {
    const box = sketch(oneLoop, [fromEast("2U02", "12:01")]);
    box.until("train 2U02 entered");
    expect(box.refusal("route M1d main")).toMatch(
      /^East has taken the single line for a train coming this way\./,
    );
    expect(lineInWords(describeBox(box.shift.box), box.view())).toContainEqual({
      heading: "Single lines",
      sentences: [
        "The line between H1d and West is free.",
        "The line between East and H1u is claimed towards H1u.",
      ],
    });
    box.work("route H1u L1u").until("train 2U02 waiting");
    box.work("cancel H1u", "route M1d main");
  });

  test("the neighbour waits for a train whose signal has been put back behind it", () => {
    const box = sketch(singleLineBox({ stations: ["short"], frame: true }), [
      down,
      fromEast("2U02", "12:00:20"),
    ]);
    box.work("pull M1d").until("track E1 occupied");
    box.work("restore M1d");
    const leftS = box.until("train 2D01 left");
    expect(box.until("train 2U02 entered") - leftS).toBeCloseTo(30, 0);
  });

  test("trains follow one another in, unless one here wants the line the other way", () => {
    const sharesLine = (others) => {
      const plan = singleLineBox({ stations: ["short"], intermediates: [null, "automatic"] });
      const box = sketch(plan, [fromEast("2U02", "12:01"), fromEast("2U04", "12:01"), ...others]);
      return box.work("+600s").times("train 2U04 entered").length > 0;
    };
    expect([sharesLine([]), sharesLine([down])]).toEqual([true, false]);
  });

  test("each end of the boundary's wires is for one boundary and one direction", () => {
    const box = sketch(oneLoop).work("route M1d main", "route H1d M1d");
    const { interlocking } = box.shift;
    const [west, east] = box.shift.box.boundaries;
    expect([isClaimedOutward(interlocking, west), isClaimedOutward(interlocking, east)]).toEqual([
      false,
      true,
    ]);
    box.work("cancel M1d", "cancel H1d");
    detectNeighbourClaim(interlocking, west, true);
    expect(box.refusal("route M1u main")).toMatch(/^West has taken/);
    box.work("route L1d main");
    detectNeighbourClaim(interlocking, west, false);
    box.work("route M1u main");
    const oneWay = sketch(junction()).work("route S3 main").shift;
    expect(oneWay.box.boundaries.some((each) => isClaimedOutward(oneWay.interlocking, each))).toBe(false);
  });
});
