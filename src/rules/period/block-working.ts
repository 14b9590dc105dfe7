import type { Procedure } from "../procedure.ts";
import { SOURCES } from "../sources.ts";

export const BLOCK_WORKING = [
  {
    id: "block",
    title: "Passing a train by bell",
    when: "For every train, where the boxes work to each other by bell.",
    rules: [
      {
        id: "accepted-fouled",
        category: "safety",
        severity: "safety",
        statement: "Accept a train only with the line clear to the clearing point.",
        should: "Leave the offer unanswered until the train ahead has passed the clearing point.",
        source: SOURCES.block,
      },
      {
        id: "clearing-point-not-kept",
        category: "safety",
        severity: "safety",
        statement:
          "Having accepted a train, keep the line clear to the clearing point until it has stopped or passed.",
        should:
          "Wait until the accepted train is standing at the home signal before you signal anything across its road.",
        source: SOURCES.block,
      },
      {
        id: "no-train-on-line",
        category: "procedure",
        severity: "major",
        seconds: 60,
        unsafeIfNeglected: true,
        statement: "Put the instrument to Train on Line when a train enters the section.",
        should: "Repeat the two beats, and turn the instrument at once.",
        source: SOURCES.block,
      },
      {
        id: "sent-unaccepted",
        category: "safety",
        severity: "safety",
        statement: "Clear a signal into a block section only for a train that the box ahead has accepted.",
        should: "Offer the train, and wait for its code to be repeated.",
        source: SOURCES.block,
      },
      {
        id: "no-entering-section",
        category: "procedure",
        severity: "major",
        seconds: 45,
        unsafeIfNeglected: true,
        statement: "Send Train entering Section as a train goes into the section ahead.",
        should: "Ring two beats to the box ahead as the train passes. It needs no call for attention.",
        source: SOURCES.block,
      },
      {
        id: "out-too-soon",
        category: "safety",
        severity: "safety",
        statement: "Send Train out of Section only once the train has passed the clearing point.",
        should:
          "Watch the whole train go beyond the clearing point first. If you have not seen it, it is still there.",
        source: SOURCES.block,
      },
      {
        id: "no-out-of-section",
        category: "procedure",
        severity: "minor",
        seconds: 180,
        statement: "Send Train out of Section once a train has passed the clearing point complete.",
        should: "Call attention, ring 2-1, and put the instrument to Normal.",
        source: SOURCES.block,
      },
    ],
  },
  {
    id: "bells",
    title: "Using the bells",
    when: "For every bell signal.",
    rules: [
      {
        id: "bell-unanswered",
        category: "communication",
        severity: "minor",
        seconds: 75,
        statement: "Answer the bell promptly.",
        should: "Repeat each code as soon as it ends. Only an offer may be left unanswered.",
        source: SOURCES.assumed,
      },
      {
        id: "no-call-attention",
        category: "communication",
        severity: "minor",
        statement: "Call attention before any bell code that needs it.",
        should: "Ring one beat, and wait for it to be repeated.",
        source: SOURCES.block,
      },
      {
        id: "wrong-repeat",
        category: "communication",
        severity: "minor",
        statement: "Repeat a bell code exactly.",
        should: "Count the beats. If you are unsure, wait for it to be rung again.",
        source: SOURCES.block,
      },
      {
        id: "wrongly-described",
        category: "communication",
        severity: "minor",
        statement: "Offer each train with its own code.",
        should:
          "Use the code that it was offered to you with. Ring 5-3 and then the right code to correct a mistake.",
        source: SOURCES.block,
      },
    ],
  },
  {
    id: "shunting",
    title: "Blocking back",
    when: "When a movement is to stand, or to run backwards, where the box in rear could send a train.",
    rules: [
      {
        id: "no-blocking-back",
        category: "procedure",
        severity: "major",
        statement: "Block back before a shunt stands between the home signal and the clearing point.",
        should:
          "Ring 2-4 to the box in rear, and put the instrument to Train on Line, before you clear the disc or tell the driver.",
        source: SOURCES.block,
      },
      {
        id: "no-blocking-back-outside",
        category: "safety",
        severity: "safety",
        statement: "Block back outside the home signal before a movement goes back into the section.",
        should:
          "Ring 3-3 and put the instrument to Train on Line first, unless that train is still signalled in the section.",
        source: SOURCES.block,
      },
      {
        id: "unsignalled-move-unsafe",
        category: "safety",
        severity: "safety",
        statement: "Start a train that has no signal only when its whole road is set, clear and kept for it.",
        should:
          "See to the points as far as its next signal, and that nothing can come against it. Then tell the driver.",
        source: SOURCES.assumed,
      },
      {
        id: "signalled-into-vehicles",
        category: "safety",
        severity: "safety",
        statement: "Never clear a main signal towards vehicles that have been left standing.",
        should:
          "Collar its lever while they are there. To let a train on to them, check it and use the calling-on or shunt signal.",
        source: SOURCES.assumed,
      },
      {
        id: "vehicles-left-behind",
        category: "procedure",
        severity: "major",
        statement: "Do not send a train away with part of it left on a running line.",
        should: "Have the vehicles coupled on again, or put in a siding, first.",
        source: SOURCES.assumed,
      },
    ],
  },
  {
    id: "wrong-direction",
    title: "Wrong-direction movements",
    when: "When a train must go back along its own line, with no signal for the movement.",
    rules: [
      {
        id: "set-back-needless",
        category: "procedure",
        severity: "major",
        statement:
          "Set a train back only if it has passed a signal at danger, is on the wrong road, has divided, or cannot get past something ahead.",
        should: "Otherwise keep it where it is, or signal it on.",
        source: SOURCES.wrongDirection,
      },
      {
        id: "set-back-unsafe",
        category: "safety",
        severity: "safety",
        statement:
          "Set a train back only over points that are right for it, onto a line that is clear and protected.",
        should:
          "Nothing may be moving or signalled within a quarter of a mile behind where it will stop, and nobody may have the line. Tell the driver why, and which signal to stop behind.",
        source: SOURCES.wrongDirection,
      },
      {
        id: "set-back-over-crossing",
        category: "safety",
        severity: "safety",
        statement:
          "Have an attendant at any level crossing that a train is to set back over, and caution its driver.",
        should:
          "The barriers do not work for a train in the wrong direction. Ask Control for an attendant, and wait for word from the crossing.",
        source: SOURCES.assumed,
      },
      {
        id: "set-back-unprotected",
        category: "safety",
        severity: "safety",
        statement: "Keep the line for a train that is setting back, until it has stopped.",
        should: "Leave the points, the signals behind it and the block instrument as they are.",
        source: SOURCES.wrongDirection,
      },
    ],
  },
  {
    id: "releases",
    title: "A locked instrument",
    when: "When the block instrument will not turn.",
    rules: [
      {
        id: "release-misused",
        category: "safety",
        severity: "safety",
        statement:
          "Use a block release only when you are certain that the last train has passed the clearing point.",
        should:
          "Take a locked instrument to mean that the train is still there. Ask the boxes on both sides, and wait.",
        source: SOURCES.bridgeton,
      },
      {
        id: "seal-not-renewed",
        category: "procedure",
        severity: "major",
        seconds: 300,
        statement: "Report a seal that you have broken.",
        should:
          "Ask the technician to reseal the release. Until then, nothing shows that it has been used again.",
        source: SOURCES.assumed,
      },
      {
        id: "instrument-forced",
        category: "safety",
        severity: "safety",
        statement: "Never force a relieving instrument.",
        should: "Telephone for a release, ring 5-3-1, and let the other signaller unlock the door.",
        source: SOURCES.bridgeton,
      },
    ],
  },
  {
    id: "warned",
    title: "A warning from another box",
    when: "When the box ahead rings 6, or the box in rear wants a train stopped.",
    rules: [
      {
        id: "obstruction-danger-unanswered",
        category: "safety",
        severity: "safety",
        seconds: 90,
        statement:
          "On hearing Obstruction Danger, cancel the train that was accepted, or say that it has gone.",
        should: "Put the section signal back, and then ring 3-5. If the train has passed it, ring 4-5-5.",
        source: SOURCES.obstruction,
      },
      {
        id: "sent-on-unexamined",
        category: "safety",
        severity: "safety",
        statement: "On hearing 7, 9, 5-5 or 4-5-5, stop the train and have it examined.",
        should: "Keep the section signal on until its driver rings to say that it is in order.",
        source: SOURCES.tailLamp,
      },
    ],
  },
  {
    id: "switching-out",
    title: "Closing and opening the box",
    when: "At a box with a block switch, in the hours that the timetable gives.",
    rules: [
      {
        id: "switched-with-train",
        category: "safety",
        severity: "safety",
        statement:
          "Turn the block switch only with nothing signalled, and switch out only once both boxes have agreed.",
        should: "Ring 7-5-5 each way, and wait for it to be repeated.",
        source: SOURCES.closing,
      },
      {
        id: "closed-with-signals-on",
        category: "procedure",
        severity: "major",
        seconds: 90,
        statement: "Having switched out, clear the signals for both lines.",
        should: "Pull them in the usual order, and leave them off.",
        source: SOURCES.closing,
      },
      {
        id: "opening-not-sent",
        category: "procedure",
        severity: "major",
        seconds: 120,
        statement: "Having switched in, tell both boxes.",
        should: "Put the signals back, and ring 5-5-5 each way.",
        source: SOURCES.closing,
      },
    ],
  },
  {
    id: "register",
    title: "The train register",
    when: "When you keep it yourself.",
    rules: [
      {
        id: "register-omitted",
        category: "procedure",
        severity: "minor",
        seconds: 300,
        statement: "Enter every time.",
        should: "Write each time as it happens.",
        source: SOURCES.assumed,
      },
      {
        id: "register-wrong",
        category: "procedure",
        severity: "minor",
        seconds: 120,
        statement: "Write true times in the register.",
        should: "Write each time as it happens. To correct one, write it again.",
        source: SOURCES.assumed,
      },
    ],
  },
] as const satisfies Procedure[];
