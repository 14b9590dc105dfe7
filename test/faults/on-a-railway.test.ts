import { describe, expect, test } from "vitest";
import { chance } from "../../src/common/hashing.ts";
import { FAULT_KINDS, FAULTS, targetsOf } from "../../src/layout/faults/catalogue.ts";
import {
  downTrain,
  everyBox,
  overBoth,
  panelBox,
  stainbyLine,
  takeHintsEverywhere,
  twoBoxesSetup,
} from "../support/railways.ts";
import { sampled } from "../support/sweep.ts";

/** A fault at one box reaches the next by its bell, its telephone and its trains. Every box is worked automatically, and examined. */

function upTrain(id, at) {
  const { through, ...train } = downTrain(id);
  return {
    ...train,
    enters: { from: "norbeck", at },
    through: through.toReversed(),
    leaves: { to: "aldersyke" },
  };
}

const TIMES = ["12:01", "12:08", "12:15"];
const RAILWAYS = {
  "absolute block": () =>
    stainbyLine(
      "stainby",
      TIMES.flatMap((at, turn) => [downTrain(`2D0${turn}`, at), upTrain(`2U0${turn}`, at)]),
    ),
  "track circuit block": () =>
    everyBox(
      twoBoxesSetup(
        panelBox("a"),
        panelBox("b"),
        TIMES.map((at, turn) => overBoth(`2D0${turn}`, at)),
      ),
    ),
};

function faultsAt({ shift }) {
  return FAULT_KINDS.filter((kind) => FAULTS[kind].rightSide).flatMap((kind) =>
    targetsOf(kind, shift)
      .map(({ id }) => id)
      .sort((a, b) => chance(1, kind, a) - chance(1, kind, b))
      .slice(0, Number(process.env.TARGETS ?? 2))
      .map((on) => [shift.box.id, `${kind} ${on}`]),
  );
}

describe.each(Object.entries(RAILWAYS))("under %s", (_, open) => {
  test.each(sampled(Object.values(open()).flatMap(faultsAt), 25))("%s comes through %s", (id, fault) => {
    const boxes = open();
    const [first] = Object.values(boxes);
    takeHintsEverywhere(boxes, Math.floor(700 * chance(3, id, fault)));
    boxes[id].work(`fault ${fault}`);
    const { state } = first.shift.railway;
    const trains = first.shift.scenario.services.length;
    while (state.finished < trains && first.seconds() < 7200) takeHintsEverywhere(boxes, 60);
    const breaches = Object.values(boxes).flatMap(({ shift, assessor }) =>
      assessor.examiner.breaches.map(({ at, rule, text }) => `${shift.box.id} ${at} ${rule}: ${text}`),
    );
    const spads = state.spads.filter(({ replaced }) => !replaced);
    expect([state.finished, state.accidents, spads, breaches]).toEqual([trains, [], [], []]);
  });
});
