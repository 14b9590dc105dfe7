import { listed } from "../../common/lists.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Route, Signal } from "../../layout/box/signalling.ts";
import type { Points } from "../../layout/box/track.ts";
import type { Reliance } from "../../presenting/views/check-view.ts";
import type { Overrun } from "../overruns.ts";
import type { TrainKind } from "../trains.ts";

export interface BoxFacts {
  box: Box;
  trains: TrainKind[];
  overruns: ReadonlyMap<Route, Overrun[]>;
  /** Points that the search could move under a train, once the signaller let go of them. */
  unheld: Points[];
}

/** One thing that the search takes on trust, and how to find the equipment that it concerns. */
export interface Finder extends Pick<Reliance, "kind" | "about" | "remedy"> {
  find(facts: BoxFacts): { id: string; name?: string; note?: string }[];
  words(names: string[], facts: BoxFacts): string;
}

export function naming(sentence: string): Finder["words"] {
  return (names) => `${sentence}: ${listed(names)}.`;
}

export function signalsOf(wanted: (route: Route, facts: BoxFacts) => unknown): (facts: BoxFacts) => Signal[] {
  return (facts) => facts.box.routes.filter((route) => wanted(route, facts)).map(({ entrance }) => entrance);
}
