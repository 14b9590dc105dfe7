import { byId, include, last } from "../../common/lists.ts";
import { YARD_M } from "../../common/units.ts";
import type { TrackPlan } from "./box.ts";
import type { BoxYaml } from "./box-schema.ts";
import { AWS_YD } from "./line-cuts.ts";
import { roadsFrom } from "./roads.ts";
import { type Post, type Signal, stopsTrains } from "./signalling.ts";
import { legArriving } from "./yardage.ts";

const USUAL_OVERLAP_YD = 200;

export function compileSignals(yaml: BoxYaml, plan: TrackPlan): { signals: Signal[]; posts: Post[] } {
  const posts: Post[] = [];
  const leverWorked = Object.values(yaml.data.levers).map((lever) => ({ id: lever.signal ?? "" }));
  const signals = Object.entries(yaml.data.signals).map(([id, data], index): Signal => {
    const fail = (key: string, problem: string): never => yaml.fail(["signals", id, key], problem);
    const line = yaml.find(plan.lines, data.line, "line", ["signals", id, "line"]);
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
    if (!semaphore && byLever && data.kind === "distant")
      fail("kind", `colour-light distant ${id} follows its stop signal, not a lever`);
    if (data.kind === "calling-on" && !data.under) fail("kind", `calling-on arm ${id} needs \`under\``);
    const byPanel = data.kind === "distant" ? "automatic" : "panel";
    const worked = data.worked !== "box" ? data.worked : byLever ? "lever" : byPanel;
    if (data.autoButton && worked !== "panel") fail("autoButton", "only a panel's signals have auto buttons");

    if (!leg.post) {
      leg.post = {
        index: posts.length,
        id,
        leg,
        signals: [],
        role: "distant",
        sightingM: 0,
        routesIn: [],
        routesOut: [],
        routesPast: [],
        distants: [],
      };
      posts.push(leg.post);
    }
    const signal: Signal = {
      kind: "signal",
      index,
      id,
      role: data.kind === "calling-on" ? "shunt" : data.kind,
      under: null,
      head: data.head,
      worked,
      post: leg.post,
      lever: null,
      slots: [],
      crossing: null,
      trainStop: data.trainStop,
      autoButton: data.autoButton,
      repeated: data.repeated,
      overlapM: (data.overlap ?? (data.kind === "stop" ? USUAL_OVERLAP_YD : 0)) * YARD_M,
      routes: [],
      detects: [],
    };
    if (data.aws) {
      const magnet =
        legArriving(line, data.at + (facing === "down" ? -AWS_YD : AWS_YD), facing) ??
        fail("aws", `${line.id} has no room for a magnet ${AWS_YD} yd before ${id}`);
      magnet.fittings.push({ kind: "aws", signal });
    }
    leg.post.signals.push(signal);
    if (signal.role === "stop" || leg.post.role === "distant") leg.post.role = signal.role;
    leg.post.sightingM = Math.max(leg.post.sightingM, data.sighting * YARD_M);
    return signal;
  });
  for (const signal of signals) {
    const { id, post } = signal;
    const top = yaml.data.signals[id]?.under;
    if (top)
      signal.under = yaml.find(
        post.signals.filter((other) => other !== signal),
        top,
        "other signal on this post",
        ["signals", id, "under"],
      );
  }
  for (const post of posts) post.id = post.signals.find(({ under }) => !under)?.id ?? post.id;
  for (const distant of signals.filter(({ role }) => role === "distant")) {
    for (const road of roadsFrom(distant.post.leg, ({ post }) => post !== null && stopsTrains(post, false))) {
      include(last(road).leg.post?.distants ?? [], distant);
    }
  }
  return { signals, posts };
}
