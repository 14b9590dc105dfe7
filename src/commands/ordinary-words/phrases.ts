import type { Gist, Reason, SpadCause } from "../facts.ts";
import type { PartyKind, PhoneMessage } from "../messages.ts";

/** How things are put in ordinary words. Each list is tried in order, on text with no "the" and no apostrophes. */

export const QUESTIONING =
  /where (?:exactly|are you|is it|is that)|^where(?= ,|$)|say (?:that |it )?again|that again|which (?:line|signal) are you (?:at|on)/;

export const MESSAGE_PHRASES: Record<PartyKind, Partial<Record<PhoneMessage, RegExp>>> = {
  driver: {
    question: /what happened|which signal have you passed|are you fit(?: to go on)?|why did you pass/,
    "is-complete": /(?:is your train|are you) complete/,
    where: QUESTIONING,
    "run-round": /run (?:a?round)/,
    divide: /divide|uncouple|detach|split/,
    join: /join|couple|attach/,
    propel: /propel/,
    shunt: /(?:shunt|draw)(?: forward)?/,
    "set-back": /(?:set|setting|move|go) back|reverse(?= .*@signal)/,
    reverse: /reverse|change ends/,
    pass: /pass/,
    examine: /examine|inspect/,
    caution: /caution(?= (?:at |over |through |on |across |for )?@(?:track|line|crossing|section|neighbour))/,
    proceed: /go on|go forward|proceed|carry on|continue/,
    wait: /wait|stay|remain|stand by/,
  },
  neighbour: {
    ask: /how does block stand|how do (?:we|you) stand|state of block/,
    "arrived-complete": /(?:arrived?|reached you) complete|is @train\d+ complete/,
    "caution-trains": /caution/,
    "hold-trains":
      /(?:send (?:me )?)?no (?:more )?trains|(?:do not|dont) send|(?:hold|stop) (?:all |your )?trains/,
    "send-trains": /send (?:me )?trains/,
    "by-telephone": /(?:cannot work block .*)?by (?:tele)?phone/,
    release: /(?:not coming .*)?release/,
    accept: /accept(?:ed)?|line (?:is )?clear for your train/,
    explain: /blocked|obstructed|because/,
    signal: /block message|@bell\d+/,
  },
  control: {
    where: QUESTIONING,
    "other-lines": /(?:other|adjacent|opposite) lines?/,
    "current-on": /restore|(?:switch|turn) on|current (?:back )?on again|current back on|^(?:, )*current on/,
    "current-off": /(?:switch|turn) off|(?:current|power) off|isolate/,
    attendant: /attendant/,
    running: /how (?:are|is) .*running/,
    weather: /weather|fog\w*(?: if it is thick)?|conditions|warn (?:all )?drivers/,
    emergency: /accident|collision|derail\w*|ambulance|emergency services/,
    incident: /incident|help|assistance|report\w*|spad|passed|failed|blocked|obstruct\w+|divided|struck/,
  },
  technician: {
    reseal: /reseal|seal/,
    unclip: /unclip|clips? off|(?:remove|take off) clips?/,
    "clip-normal": /(?:clip|wind|secure)\w* .*normal/,
    "clip-reverse": /(?:clip|wind|secure)\w* .*reversed?/,
    attend: /attend|fail\w*|fault\w*|repair|mend|fix|look at/,
  },
  ganger: {
    where: QUESTIONING,
    grant: /grant\w*|blocked|blockage|you have|is yours/,
  },
};

/** What may be said in the course of a message, without being a second one. */
export const PART_OF: Partial<Record<PhoneMessage, PhoneMessage[]>> = {
  pass: ["caution", "proceed"],
  examine: ["caution", "proceed"],
  caution: ["proceed"],
  "set-back": ["caution"],
  shunt: ["reverse"],
  "run-round": ["divide", "join"],
  divide: ["wait"],
  "caution-trains": ["hold-trains", "explain"],
  "hold-trains": ["explain"],
  explain: ["signal"],
  "other-lines": ["incident"],
  "current-off": ["emergency", "incident"],
  attendant: ["incident"],
  weather: ["incident"],
  emergency: ["incident"],
  "clip-normal": ["attend"],
  "clip-reverse": ["attend"],
};

/** Such as "points failure", "points 41 have failed" and "a failure of the points". */
function failureOf(kind: string, words: string): RegExp {
  const thing = `(?:@${kind}\\d+|${words})`;
  return new RegExp(
    `${thing} (?:has |have |is )?(?:fail\\w*|fault\\w*|defective)|(?:failed|failure of|faulty|defective) (?:a )?${thing}`,
  );
}

export const REASON_PHRASES: Record<Reason, RegExp> = {
  "track-failed": failureOf("track", "track(?: circuit)?|tc"),
  "points-failed": failureOf("points", "points?"),
  "block-failed": failureOf("block", "block"),
  "crossing-failed": failureOf("crossing", "(?:level )?crossing|barriers"),
  "signal-failed": failureOf("signal", "signal"),
  "no-tail-lamp":
    /(?:no|without(?: a| its)?|missing) tail ?(?:lamp|light)|tail ?(?:lamp|light) (?:is )?missing/,
  obstruction: /obstruct\w+/,
  overrun: /passed (?:a signal|@signal\d+) at danger|spad|overr[ua]n/,
  "emergency-stop": /emergency stop/,
  "wrong-road": /wrong (?:road|route)|wrongly routed/,
  "no-signal": /no signal(?: can be cleared)?|unsignalled/,
};

export const LIMIT = /(?:as far as|up to|to|limit(?: is)?) (?:end of )?@(?:signal|neighbour|line)\d+/;

export const PROTECTION =
  /protect\w*(?: by| is| are| signals?| ,)*(?: (?:and |, )*@(?:signal|neighbour)\d+)+/;

export const CAUSE_PHRASES: Record<SpadCause, RegExp> = {
  misjudged: /misjudg\w+|braked (?:too )?late/,
  distracted: /distract\w+|(?:not|wasnt) (?:attending|paying attention)|inattent\w+/,
  "expected-to-clear": /expect\w*(?: it| signal)? to clear/,
  slid: /slid\w*|slipp\w+|(?:poor|low) adhesion/,
  "went-back": /(?:went|go|put) back/,
};

export const FITNESS_PHRASES = { no: /unfit|(?:not|isnt) fit/, yes: /fit/ };

export const GIST_PHRASES: Record<Gist, RegExp> = {
  "block-message": /block message|@bell\d+/,
  "not-put-right":
    /(?:cannot|cant|not) (?:be |been )?(?:put (?:@\w+ |it )?right|mend\w*|repair\w*|fix\w*)|needs? parts/,
  "put-right": /put (?:@\w+ |it )?right|mended|repaired|fixed|dealt with|restored|back on|in order again/,
  incomplete: /(?:not|isnt) complete|incomplete|divided|without its rear/,
  complete: /complete/,
  "clipped-normal": /clipped (?:in )?normal|normal (?:and )?clipped/,
  "clipped-reverse": /clipped (?:in )?reversed?|reversed? (?:and )?clipped/,
  "may-move": /(?:may|can|to) (?:be moved|move)/,
  "line-wanted": /wants?|wanted|needs?/,
  "line-blocked": /blocked|obstruct\w+|struck|broken down/,
  "line-clear": /clear|safe|giv\w+ up/,
  failed: /fail\w+|tripped/,
};
