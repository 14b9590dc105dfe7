import { assess } from "../../../src/training/assessor.ts";
import { junction } from "../../support/plans.ts";
import { sketch, train } from "../../support/sketch.ts";
import {
  at,
  atFailure,
  entered,
  hollin,
  inTunnel,
  late,
  rung,
  secured,
  shortlands,
  signalled,
  stopper,
  until,
} from "./situations.ts";

export default {
  "wrong-road": (wrong) =>
    shortlands(
      train("1A01", {
        enters: { from: "chislehurst", line: "up-slow", at: "12:00" },
        leaves: { to: "nunhead" },
      }),
    ).work("route EH3 EH5", `route EH5 ${wrong ? "A617" : "A433"}`, "+4m"),
  "not-checked": (wrong) =>
    until(
      entered(hollin())
        .work(wrong ? "+1s" : "+3m")
        .work("pull 2"),
      "track T3 occupied",
    ),
  "signal-replaced": (wrong) =>
    until(shortlands().work("route EH14 EH8"), wrong ? "track BY occupied" : "track BZ occupied").work(
      "cancel EH14",
    ),
  "road-changed-unannounced": (wrong) => {
    const stopper = train("2P01", {
      stands: { at: "down-slow", facing: "down" },
      calls: [{ at: "down-slow", depart: "12:20" }],
      leaves: { to: "chislehurst" },
      enters: undefined,
    });
    const box = shortlands(stopper).work("route EH8 A620", "+20s");
    return (wrong ? box : box.say("2P01 wait")).work("cancel EH8");
  },
  "points-under-train": (wrong) => {
    const through = () => rung(inTunnel(), "glasgow-green", "1", "3-1").work("pull 2", "pull 3", "pull 4");
    const box = through();
    const toTreadleS = Math.round(through().until("treadle DT") - box.seconds());
    return box.work(`+${toTreadleS + (wrong ? -5 : 5)}s`, "restore 3", "pull 9");
  },
  "arm-left-off": (wrong) =>
    until(signalled(hollin()), "track T3 clear").work(
      late(wrong, 120),
      "restore 2",
      "restore 3",
      "restore 4",
      "+30s",
    ),
  "wrong-selection": (wrong) =>
    until(
      at("milford", [stopper]).work(
        "route WZ1 WZ3",
        "route WZ3 WZ5",
        "route WZ5 WZ201",
        `select milford ${wrong ? "non-stopping" : "stopping"}`,
      ),
      "train 2P01 arrived",
    ),
  "offer-kept-waiting": (wrong) => {
    const box = rung(until(hollin(), "bell-heard stainby 1"), "stainby", "1").work(wrong ? "+220s" : "+150s");
    return box.auto(60);
  },
  "train-kept-waiting": (wrong) =>
    until(shortlands(), "train 1A01 waiting").work(late(wrong, 180), "route EH14 EH8", "+30s"),
  "waited-for-repair": (wrong) =>
    secured(atFailure("signal-stuck EH14").work(late(wrong, 420)))
      .say("1A01 pass EH14")
      .work("+30s"),
  deadlock: (wrong) => {
    const at = wrong ? "main" : "branch";
    const places = { [at]: { name: "Standage", kind: "standage", line: at, from: 2600, to: 3000 } };
    const stabled = {
      id: "5A00",
      name: "Stock",
      stock: "unit",
      stands: { at, facing: "down" },
      calls: [{ at }],
    };
    const box = sketch(junction({ places }), [train("1A01"), stabled]);
    return Object.assign(box, { assessor: assess(box.shift) }).auto(600);
  },
};
