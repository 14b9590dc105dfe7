import type { Procedure } from "../procedure.ts";
import { SOURCES } from "../sources.ts";

export const FAILURES = [
  {
    id: "passing",
    title: "Passing a signal at danger",
    when: "When a failure keeps a signal at danger, and a train is standing at it.",
    rules: [
      {
        id: "no-need-to-pass",
        category: "safety",
        severity: "safety",
        statement: "Know why the signal will not clear. It may be refusing for a good reason.",
        should: "Set the road, and try the signal. Pass a train only when something has failed.",
        source: SOURCES.passing,
      },
      {
        id: "authority-unsafe",
        category: "safety",
        severity: "safety",
        statement: "Make sure that the line is clear, with nothing signalled across it.",
        should:
          "See that the last train has gone, that no other has a road across, and that any box ahead has accepted this one.",
        source: SOURCES.passing,
      },
      {
        id: "unsecured-points",
        category: "safety",
        severity: "safety",
        statement: "Make sure that every set of points is detected, or clipped, the right way.",
        should:
          "If detection has failed, have the points wound and clipped, and wait to be told that they are.",
        source: SOURCES.passing,
      },
      {
        id: "points-not-held",
        category: "safety",
        severity: "safety",
        statement: "Lock the road.",
        should:
          "On a panel, set the route or key every set of points. In a frame, bolt each facing point that has a lock.",
        source: SOURCES.passing,
      },
      {
        id: "points-not-keyed",
        category: "procedure",
        severity: "major",
        statement: "On a panel, key each set of points as well as setting the route.",
        should: "Turn each switch to the way that the points must lie.",
        source: SOURCES.assumed,
      },
      {
        id: "points-without-reminders",
        category: "procedure",
        severity: "major",
        statement: "Put a reminder on each set of points in the road.",
        should: "Collar each switch or points lever, until the train is clear of it.",
        source: SOURCES.passing,
      },
      {
        id: "authority-misworded",
        category: "safety",
        severity: "safety",
        statement: "Tell the driver which signal to pass, and how far to go.",
        should:
          "Name the signal that the train is at. The authority runs to the next stop signal, and no further.",
        source: SOURCES.passing,
      },
      {
        id: "moved-under-authority",
        category: "safety",
        severity: "safety",
        statement: "Keep the road until the train is clear of it.",
        should: "Leave its points locked, and signal nothing across it.",
        source: SOURCES.assumed,
      },
    ],
  },
  {
    id: "track-failure",
    title: "A track circuit that shows occupied",
    when: "When no train accounts for it. It may mean a broken rail, or part of a train left behind.",
    rules: [
      {
        id: "last-train-not-proved",
        category: "safety",
        severity: "safety",
        statement: "Before each train is passed over it, prove that the last one went clear and complete.",
        should:
          "Ask the box that it has gone to, or its driver. Train out of Section from the box ahead proves it too.",
        source: SOURCES.failures,
      },
      {
        id: "not-examined",
        category: "safety",
        severity: "safety",
        statement: "Have the line examined before any train goes over it normally.",
        should:
          "Stop the first train, and ask its driver to examine the line there. Do this even if the signal will clear.",
        source: SOURCES.failures,
      },
      {
        id: "adjacent-not-cautioned",
        category: "safety",
        severity: "safety",
        statement: "Until the driver has reported, caution trains on the line beside it.",
        should: "Stop each at your last signal before the place, and tell its driver to go at caution there.",
        source: SOURCES.failures,
      },
    ],
  },
  {
    id: "points-failure",
    title: "Points that have failed",
    when: "When points lose detection, or will not move. Trains then pass the signal by authority.",
    rules: [
      {
        id: "unclipped-before-train",
        category: "safety",
        severity: "safety",
        statement: "Have a clip taken off only when no train has the road over those points.",
        should: "Wait until the train is clear of them, and the signal is back at danger.",
        source: SOURCES.assumed,
      },
      {
        id: "control-not-matched",
        category: "procedure",
        severity: "major",
        statement:
          "Put your own control to the way that you want the points, before you ask for them to be wound.",
        should: "Set the route, turn the switch or move the lever, and then telephone the technician.",
        source: SOURCES.failures,
      },
    ],
  },
  {
    id: "wrong-side",
    title: "Equipment that cannot be trusted",
    when: "When an arm stays off, a track circuit loses a train, a lock does not hold or a crossing fails.",
    rules: [
      {
        id: "failure-unprotected",
        category: "safety",
        severity: "safety",
        seconds: 180,
        statement: "Keep trains from reaching it unawares.",
        should:
          "Put back the signals that lead there as soon as no driver is relying on them, and tell any box that could send a train there.",
        source: SOURCES.afterPreston,
      },
      {
        id: "failed-lock-trusted",
        category: "safety",
        severity: "safety",
        statement: "Do not rely on a lock that has failed.",
        should: "Wait until each train is right clear before you call a route that conflicts with it.",
        source: SOURCES.afterHarrow,
      },
    ],
  },
  {
    id: "cautioning",
    title: "Cautioning drivers",
    when: "When trains may go on, but only able to stop short of anything.",
    rules: [
      {
        id: "not-cautioned",
        category: "safety",
        severity: "safety",
        seconds: 20,
        statement: "Caution each driver before their train goes towards a failed level crossing.",
        should:
          "Stop the train at your last signal, tell the driver to go at caution over the crossing, and then clear it.",
        source: SOURCES.assumed,
      },
      {
        id: "section-not-cautioned",
        category: "safety",
        severity: "safety",
        seconds: 20,
        statement: "While the block has failed, caution each driver who goes into the section.",
        should:
          "Offer the train by telephone. Stop it at the section signal, and tell the driver to go at caution to the next box.",
        source: SOURCES.assumed,
      },
    ],
  },
  {
    id: "reminders",
    title: "Reminders",
    when: "Whenever a control must not be used without thought. Each collar carries its reason.",
    rules: [
      {
        id: "no-collar",
        category: "procedure",
        severity: "major",
        seconds: 180,
        statement:
          "Put a reminder on each signal that protects a failure, or at which drivers must be cautioned.",
        should:
          "Collar it as soon as it is back. Lift the collar for a cautioned train, and put it back afterwards.",
        source: SOURCES.reminders,
      },
      {
        id: "reminder-without-reason",
        category: "procedure",
        severity: "minor",
        seconds: 180,
        statement: "Give each reminder its reason.",
        should: "Name the place or the train that it is for.",
        source: SOURCES.assumed,
      },
      {
        id: "reminder-removed",
        category: "safety",
        severity: "safety",
        statement:
          "Take off a reminder that protects an obstruction, a blockage or a train sent by authority only when its own reason has gone.",
        should:
          "Read the reason first. With two blockages on, take off only the reminders of the one that is given up.",
        source: SOURCES.reminders,
      },
    ],
  },
] as const satisfies Procedure[];
