import { arm, through } from "../../support/plans.ts";
import { arriving, BAY, intoBay, leaving, station } from "../../support/stations.ts";
import { until } from "./situations.ts";

/** On a line with no track circuits, an engine has been uncoupled from its coaches at a place of some kind. */
function uncoupled(kind) {
  const plan = {
    lines: { main: through({ end: { at: 3000, neighbour: "east" } }) },
    signals: { 1: arm(1600), 2: arm(2290) },
    levers: { 1: { name: "Home", signal: 1 }, 2: { name: "Starting", signal: 2 } },
    places: { stop: { name: "Stop", kind, line: "main", from: 2060, to: 2280 } },
  };
  const calls = [{ at: "stop", depart: "12:08" }];
  const box = station(plan, [arriving("2A01", "hauled", "12:01", { calls, leaves: { to: "east" } })]);
  until(box.work("pull 2", "pull 1"), "train 2A01 arrived");
  return box.work("restore 1").say("2A01 divide");
}

export default {
  "unsignalled-move-unsafe": (wrong) => {
    const { S2: _, ...signals } = BAY.signals;
    const box = station({ ...BAY, signals }, [
      intoBay("2A01", "pair", "12:01", "2B01"),
      leaving("2B01", "bay", "12:10"),
    ]);
    box.work(
      "route S1 up",
      "+4m",
      "cancel S1",
      "+3m",
      `switch 10 ${wrong ? "reverse" : "normal"}`,
      "collar 10",
      "+4m",
    );
    return box.say("2B01 proceed").work("+2s");
  },
  "signalled-into-vehicles": (wrong) =>
    until(uncoupled("platform"), "train 2A01 left").work("restore 2", wrong ? "pull 1" : "pull 2", "+5s"),
  "vehicles-left-behind": (wrong) => until(uncoupled(wrong ? "platform" : "standage"), "train 2A01 left"),
};
