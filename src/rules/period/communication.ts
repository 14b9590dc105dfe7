import type { Procedure } from "../procedure.ts";
import { SOURCES } from "../sources.ts";

export const COMMUNICATION = [
  {
    id: "taking-calls",
    title: "Taking a call",
    when: "Whenever the telephone rings. Each end says who and where they are, then the facts and the action, and the other repeats it.",
    rules: [
      {
        id: "telephone-unanswered",
        category: "communication",
        severity: "minor",
        seconds: 80,
        statement: "Answer the telephone promptly.",
        should: "Answer as soon as the trains allow.",
        source: SOURCES.assumed,
      },
      {
        id: "emergency-unanswered",
        category: "safety",
        severity: "safety",
        seconds: 80,
        statement: "Never leave the telephone ringing. It may be an emergency.",
        should: "Break off other work to answer.",
        source: SOURCES.assumed,
      },
      {
        id: "caller-not-questioned",
        category: "communication",
        severity: "major",
        statement: "Question a caller who is vague, or who says something that cannot be right.",
        should: "Ask exactly where, or for the number again, before you repeat the message.",
        source: SOURCES.calls,
      },
      {
        id: "no-repeat-back",
        category: "communication",
        severity: "major",
        statement: "Repeat back each message that you are given.",
        should: "Say it back before you hang up, so that the caller knows it was understood.",
        source: SOURCES.repeatBack,
      },
      {
        id: "repeated-wrongly",
        category: "communication",
        severity: "minor",
        statement: "Repeat what was really said.",
        should: "Give what has happened, and to which train, place or equipment.",
        source: SOURCES.repeatBack,
      },
    ],
  },
  {
    id: "giving-messages",
    title: "Giving a message",
    when: "Whenever you instruct or tell someone. Letters are spelt phonetically, and digits said singly.",
    rules: [
      {
        id: "message-incomplete",
        category: "communication",
        severity: "major",
        statement: "Name the train, and say why.",
        should: "Give the driver's own train number, and the true reason.",
        source: SOURCES.calls,
      },
      {
        id: "wrong-repeat-confirmed",
        category: "safety",
        severity: "safety",
        statement: "Check the repeat of every message that moves a train or protects someone.",
        should: "Listen to each name and number. If one is wrong, say so and give the message again.",
        source: SOURCES.repeatBack,
      },
      {
        id: "wrong-detail-confirmed",
        category: "communication",
        severity: "major",
        statement: "Check the repeat of every other message too.",
        should: "If it is wrong, say so and give the message again.",
        source: SOURCES.repeatBack,
      },
      {
        id: "unreported",
        category: "communication",
        severity: "major",
        seconds: 300,
        statement: "Report each failure to the technician, and each incident to Control.",
        should: "Telephone as soon as the line is protected. Nobody comes until you do.",
        source: SOURCES.failures,
      },
    ],
  },
] as const satisfies Procedure[];
