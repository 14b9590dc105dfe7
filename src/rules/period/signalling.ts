import type { Procedure } from "../procedure.ts";
import { SOURCES } from "../sources.ts";

export const SIGNALLING = [
  {
    id: "signals",
    title: "Working signals and points",
    when: "For every train.",
    rules: [
      {
        id: "wrong-road",
        category: "procedure",
        severity: "major",
        statement: "Give each train a road that leads where it is going.",
        should: "Check the train list before you set a route at a junction.",
        source: SOURCES.assumed,
      },
      {
        id: "not-checked",
        category: "procedure",
        severity: "major",
        statement:
          "If the next semaphore stop signal is on, keep this one on until the train has nearly stopped at it.",
        should: "Let the train come almost to a stand, and then pull the lever.",
        source: SOURCES.assumed,
      },
      {
        id: "signal-replaced",
        category: "safety",
        severity: "safety",
        statement: "Except in an emergency, do not put a signal back in the face of a moving train.",
        should: "Let the train pass, or wait until it has stopped and speak to its driver.",
        source: SOURCES.assumed,
      },
      {
        id: "road-changed-unannounced",
        category: "safety",
        severity: "safety",
        statement: "Tell the driver before you take a signal away from a standing train.",
        should:
          "Telephone the driver to wait, and only then put the signal back. The train could be starting.",
        source: SOURCES.assumed,
      },
      {
        id: "points-under-train",
        category: "safety",
        severity: "safety",
        statement: "Do not move points with a train on them, or running up to them beyond its signal.",
        should: "Look out of the window first. If a bolt will not go in, a train may be on its bar.",
        source: SOURCES.afterPreston,
      },
      {
        id: "arm-left-off",
        category: "procedure",
        severity: "minor",
        seconds: 120,
        unsafeIfNeglected: true,
        statement: "Put a semaphore back to danger behind each train.",
        should: "Put its lever back once the whole train is past the signal and clear of any points.",
        source: SOURCES.block,
      },
      {
        id: "wrong-selection",
        category: "procedure",
        severity: "minor",
        statement: "Select non-stopping only for a train that does not call beside the crossing.",
        should: "Leave the selector at Stopping, so that the road is not closed for the whole stop.",
        source: SOURCES.milford,
      },
    ],
  },
  {
    id: "regulating",
    title: "Keeping trains moving",
    when: "Always, but never at the cost of another rule. Time counts only while the train could have gone.",
    rules: [
      {
        id: "offer-kept-waiting",
        category: "punctuality",
        severity: "minor",
        seconds: 180,
        statement: "Accept a train as soon as the line allows.",
        should: "Repeat its code, and put the instrument to Line Clear.",
        source: SOURCES.assumed,
      },
      {
        id: "train-kept-waiting",
        category: "punctuality",
        severity: "minor",
        seconds: 180,
        statement: "Do not keep a train standing when it could go.",
        should: "Give it its road, or offer it on.",
        source: SOURCES.assumed,
      },
      {
        id: "waited-for-repair",
        category: "procedure",
        severity: "major",
        seconds: 420,
        statement: "Keep trains moving past a failure.",
        should:
          "Do not wait for the technician. Take the steps for passing a signal at danger, or for releasing the instrument.",
        source: SOURCES.failures,
      },
      {
        id: "deadlock",
        category: "procedure",
        severity: "major",
        seconds: 120,
        statement: "Do not let trains into places where each blocks the other.",
        should: "Before you let a train forward, see that it will be able to get out.",
        source: SOURCES.assumed,
      },
    ],
  },
] as const satisfies Procedure[];
