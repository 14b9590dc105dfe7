import { describedAt } from "../../interlocking/describer.ts";
import type { Interlocking } from "../../interlocking/interlocking.ts";
import type { Post } from "../../layout/box/signalling.ts";
import { at } from "../../layout/lists.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import { serviceOf, type Train } from "../../railway/trains/train.ts";
import { type Dispatch, firstPost } from "../dispatch.ts";

/**
 * All that the automatic signaller is given: the box's own controls and indications, the timetable, and
 * what neighbours, platform staff and drivers have said. No position, speed or fault is in it.
 */
export interface Outlook {
  interlocking: Interlocking;
  tick: number;
  trains: Sighting[];
}

/** A train that is next to arrive at a post. */
export interface Sighting {
  service: Service;
  post: Post;
  callsMade: number;
  /** What was last heard of it. */
  word: "coming" | "running" | "at-call" | "to-reverse" | "wrong-road" | "overrun";
}

export function outlookOf(interlocking: Interlocking, { railway, state }: Dispatch): Outlook {
  const trains: Sighting[] = [];
  for (const train of railway.state.trains) {
    const service = serviceOf(railway, train);
    const { duty } = train.driver;
    const described = railway.box.posts.find((post) => describedAt(interlocking, post)[0] === service.id);
    const post =
      duty.kind === "overrun" && train.speedMps === 0 ? at(railway.box.posts, duty.post) : described;
    if (post && duty.kind !== "wrecked")
      trains.push({ service, post, callsMade: train.callsMade, word: wordOf(train) });
  }
  for (const coming of state.described) {
    const post = firstPost(railway, at(railway.box.boundaries, coming.boundary));
    if (!post || trains.some((other) => other.post === post)) continue;
    trains.push({
      service: at(railway.scenario.services, coming.service),
      post,
      callsMade: 0,
      word: "coming",
    });
  }
  return { interlocking, tick: railway.state.tick, trains };
}

function wordOf({ driver: { duty, plan }, speedMps }: Train): Sighting["word"] {
  if (duty.kind === "at-call") return duty.toReverse ? "to-reverse" : "at-call";
  if (speedMps > 0) return "running";
  if (duty.kind === "overrun") return "overrun";
  return plan.stop?.reason.kind === "wrong-road" ? "wrong-road" : "running";
}
