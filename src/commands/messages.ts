/** What can be said on the telephone, by who it is said to, and what each message must name. */

export type Subject =
  "signal" | "site" | "line" | "points" | "crossing" | "equipment" | "trouble" | "bell" | "train";

const PHONE_MESSAGES = {
  driver: {
    wait: null,
    pass: "signal",
    proceed: null,
    caution: "site",
    examine: "site",
    "set-back": "signal",
    reverse: null,
    propel: null,
    shunt: "signal",
    divide: null,
    join: null,
    "run-round": null,
    question: null,
    where: null,
    "is-complete": null,
  },
  neighbour: {
    ask: null,
    "hold-trains": null,
    "caution-trains": "site",
    "send-trains": null,
    "by-telephone": null,
    signal: "bell",
    accept: null,
    release: null,
    "arrived-complete": "train",
    explain: "site",
  },
  control: {
    running: null,
    incident: "trouble",
    emergency: null,
    weather: null,
    attendant: "crossing",
    "current-off": "line",
    "current-on": "line",
    "other-lines": "site",
    where: null,
  },
  technician: {
    attend: "equipment",
    "clip-normal": "points",
    "clip-reverse": "points",
    unclip: "points",
    reseal: null,
  },
  ganger: { grant: "site", where: null },
} as const satisfies Record<string, Record<string, Subject | null>>;

export type PartyKind = keyof typeof PHONE_MESSAGES;
export type PhoneMessage = { [Kind in PartyKind]: keyof (typeof PHONE_MESSAGES)[Kind] }[PartyKind];

export function messagesTo(kind: PartyKind): [PhoneMessage, Subject | null][] {
  return Object.entries(PHONE_MESSAGES[kind]) as [PhoneMessage, Subject | null][];
}

export function subjectOf(kind: PartyKind, message: PhoneMessage): Subject | null {
  return messagesTo(kind).find(([each]) => each === message)?.[1] ?? null;
}
