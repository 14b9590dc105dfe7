import { describe, expect, test } from "vitest";
import { occupy, runOver, vacate } from "../support/occupying.ts";
import { junction, leverJunction, light } from "../support/plans.ts";
import { sketch } from "../support/sketch.ts";

describe("buttons", () => {
  test("a route locks its points, and the refusal says what holds them and how to free them", () => {
    const box = sketch(junction()).work("route S2 S3");
    expect(box.refusal("switch 1 reverse")).toMatch(
      /Points 1 are locked by the route from S2 to S3\. Wait for its train to pass, or, if nothing is approaching, pull S2\./,
    );
    expect(box.work("cancel S2").refusal("switch 1 reverse")).toBeNull();
  });

  test("a refused route is not stored", () => {
    const box = sketch(junction()).work("switch 1 normal");
    expect(box.refusal("route S2 S4")).toMatch(/held normal by their switch/);
    expect(box.work("switch 1 centre", "+20s").lie("1")).toBe("normal");
  });

  test("a route that is set cannot be set again, even after its train", () => {
    const box = sketch(junction()).work("route S2 S3");
    expect(box.refusal("route S2 S3")).toMatch(/is already set/);
    expect(box.work(...occupy("D")).refusal("route S2 S3")).toMatch(/A train has used.*Pull S2/);
  });

  test("there is no route to an exit that cannot be reached, and none to cancel until one is set", () => {
    const box = sketch(junction());
    expect(box.refusal("route S1 S3")).toMatch(/no route from S1 to S3/);
    expect(box.refusal("cancel S1")).toMatch(/No route is set from S1/);
  });

  test.each(["route 2 main", "cancel 2", "switch 1 reverse"])(
    "'%s' cannot work what belongs to the frame",
    (command) => {
      expect(sketch(leverJunction()).refusal(command)).toMatch(/worked from the frame/);
    },
  );
});

describe("point switches", () => {
  test("an occupied track circuit locks the points in it", () => {
    const box = sketch(junction()).work(...occupy("E"));
    for (const command of ["route S2 S4", "switch 1 reverse"])
      expect(box.refusal(command)).toMatch(/Points 1 are locked while track circuit E shows occupied/);
    expect(box.refusal("route S2 S3")).toBeNull();
  });

  test("a switch goes straight from normal to reverse, and at centre leaves the points where they are", () => {
    const box = sketch(junction()).work("switch 1 normal", "switch 1 reverse", "+10s");
    expect(box.shows("points", "1")).toMatchObject({ position: "reverse", detected: "reverse" });
    box.work("switch 1 centre", "+10s");
    expect(box.shows("points", "1")).toMatchObject({ position: "centre", detected: "reverse" });
  });

  test("a switch that is refused stays where it was, and can always be put to centre", () => {
    const box = sketch(junction()).work("switch 1 normal", "route S2 S3");
    expect(box.refusal("switch 1 reverse")).toMatch(/locked/);
    expect(box.shows("points", "1").position).toBe("normal");
    expect(box.refusal("switch 1 centre")).toBeNull();
  });
});

describe("auto buttons", () => {
  const withButton = () => {
    const plan = junction();
    return sketch({ ...plan, signals: { ...plan.signals, S1: light(1000, { autoButton: true }) } });
  };
  const PASSING = [...occupy("A"), ...runOver("A", "B", "C"), ...vacate("C")];

  test("only a signal that has one can work automatically, and only with its route set", () => {
    expect(withButton().work("route S2 S3").refusal("auto S2 on")).toMatch(/S2 has no auto button/);
    expect(withButton().refusal("auto S1 on")).toMatch(/No route is set from S1/);
  });

  test("pressing it after a train has passed clears the signal again, and pulling it does not", () => {
    const box = withButton().work("route S1 S2", ...PASSING, "auto S1 off");
    expect(box.aspect("S1")).toBe("danger");
    expect(box.work("auto S1 on").aspect("S1")).toBe("caution");
  });

  test("pulling it leaves the signal off for one more train", () => {
    const box = withButton().work("route S1 S2", "auto S1 on", ...PASSING, "auto S1 off");
    expect(box.aspect("S1")).toBe("caution");
    expect(box.work(...PASSING).aspect("S1")).toBe("danger");
  });

  test("cancelling the route ends automatic working", () => {
    const box = withButton().work("route S1 S2", "auto S1 on", "cancel S1", "route S1 S2");
    expect(box.work(...PASSING).aspect("S1")).toBe("danger");
  });

  test("a collar stops automatic working being started, but not being ended", () => {
    const box = withButton().work("route S1 S2", "auto S1 on", "collar S1", "auto S1 off");
    expect(box.refusal("auto S1 on")).toMatch(/collar/);
  });
});

describe("a collar", () => {
  test("stops a route being set from or to a button, but never stops it being cancelled", () => {
    const box = sketch(junction()).work("route S2 S3", "collar S2", "cancel S2");
    expect(box.refusal("route S2 S3")).toMatch(/collar/);
    expect(box.refusal("route S1 S2")).toMatch(/collar/);
    expect(box.work("uncollar S2").refusal("route S2 S3")).toBeNull();
  });

  test("stops a point switch being turned", () => {
    expect(sketch(junction()).work("collar 1").refusal("switch 1 reverse")).toMatch(/collar on/);
  });

  test("stops a lever being moved", () => {
    const box = sketch(leverJunction()).work("collar 4");
    expect(box.refusal("pull 4")).toMatch(/collar on/);
    expect(box.work("uncollar 4").refusal("pull 4")).toBeNull();
  });

  test("cannot be put on twice, or taken off when it is not there", () => {
    const box = sketch(junction());
    expect(box.refusal("uncollar S1")).toMatch(/no collar/);
    expect(box.work("collar S1").refusal("collar S1")).toMatch(/already a collar/);
  });
});
