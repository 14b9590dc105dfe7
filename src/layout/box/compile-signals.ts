import { byId, include, last } from "../lists.ts";
import { YARD_M } from "../units.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxPaper } from "./box-schema.ts";
import { legArriving } from "./compile-track.ts";
import { roadsFrom } from "./roads.ts";
import { type Post, type Signal, stopsTrains } from "./signalling.ts";

const USUAL_OVERLAP_YD = 200;

export function compileSignals(paper: BoxPaper, plan: TrackPlan): { signals: Signal[]; posts: Post[] } {
  const posts: Post[] = [];
  const leverWorked = Object.values(paper.data.levers).map((lever) => ({ id: lever.signal ?? "" }));
  const signals = Object.entries(paper.data.signals).map(([id, data], index): Signal => {
    const fail = (key: string, problem: string): never => paper.fail(["signals", id, key], problem);
    const line = paper.find(plan.lines, data.line, "line", ["signals", id, "line"]);
    const facing = data.facing ?? line.running;
    if (facing === "both") return fail("line", `${line.id} is run both ways, so ${id} needs \`facing\``);
    const leg = legArriving(line, data.at, facing) ?? fail("at", `${data.at} yd is not within ${line.id}`);
    if (leg.end.kind !== "plain")
      fail("at", `${id} must stand on plain line, not at pointwork or a line's end`);

    const byLever = byId(leverWorked, id) !== undefined;
    const semaphore = data.head === "semaphore";
    if (byLever && data.worked !== "box")
      fail("worked", `a lever works ${id}, so it cannot be ${data.worked}`);
    if (semaphore && !byLever && data.worked !== "fixed") fail("head", `no lever works semaphore ${id}`);
    if (!semaphore && byLever) fail("head", `a lever works ${id}, so it must be a semaphore`);
    const byPanel = data.kind === "distant" ? "automatic" : "panel";
    const worked = data.worked !== "box" ? data.worked : byLever ? "lever" : byPanel;
    if (data.autoButton && worked !== "panel") fail("autoButton", "only a panel's signals have auto buttons");

    if (!leg.post) {
      leg.post = {
        index: posts.length,
        id,
        leg,
        signals: [],
        sightingM: 0,
        routesIn: [],
        routesPast: [],
        distants: [],
      };
      posts.push(leg.post);
    }
    const signal: Signal = {
      kind: "signal",
      index,
      id,
      role: data.kind,
      head: data.head,
      worked,
      post: leg.post,
      lever: null,
      autoButton: data.autoButton,
      repeated: data.repeated,
      overlapM: (data.overlap ?? (data.kind === "stop" ? USUAL_OVERLAP_YD : 0)) * YARD_M,
      routes: [],
      detects: [],
    };
    leg.post.signals.push(signal);
    leg.post.sightingM = Math.max(leg.post.sightingM, data.sighting * YARD_M);
    return signal;
  });
  for (const distant of signals.filter(({ role }) => role === "distant")) {
    for (const road of roadsFrom(distant.post.leg, ({ post }) => post !== null && stopsTrains(post, false))) {
      include(last(road).leg.post?.distants ?? [], distant);
    }
  }
  return { signals, posts };
}
