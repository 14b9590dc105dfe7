import type { Facts, SpadCause } from "../../../commands/facts.ts";
import { spelt } from "../../../commands/phonetics.ts";
import type { Box } from "../../../layout/box/box.ts";
import type { Heard } from "../../../staff/telephone/repeating.ts";
import type { Objection } from "../../../staff/telephone/shunting-orders.ts";
import type { Topic } from "../../../staff/telephone/speech.ts";
import { capitalised } from "../names.ts";
import { CAUSES } from "./messages.ts";
import { type Names, namesAt } from "./spelling.ts";

/** What the other end says, of their own accord or in answer. */

type Words = (about: string, names: Names, facts: Facts) => string;

const HALTS: Record<string, string> = {
  detonator: "exploding a detonator",
  "aws-brake": "an AWS brake application",
  tripped: "being tripped",
  "wrong-line": "being turned onto the wrong line",
};

const OBJECTIONS: Record<Objection, string> = {
  "not-free": "I must stay where I am until you have authorised me to move.",
  "no-power": "I have no power.",
  "no-cab": "There is no cab at the other end. I can propel, or run round.",
  "not-ahead": "I cannot get behind that signal from here.",
  "cannot-divide": "The train cannot be uncoupled there.",
  "nothing-ahead": "There is nothing standing near ahead of me.",
  "no-way-round": "I need my engine at the front, and a signalled way round.",
};

const TOPICS: Record<Topic, Words> = {
  "at-signal": (id, { signal }) => `I am standing at ${signal(id)}, which is at danger.`,
  "wrong-road": (id, { signal }) => `I have stopped at ${signal(id)}. It is off for the wrong road.`,
  overrun: (id, { signal }) => `I have passed ${signal(id)} at danger, and have stopped.`,
  halted: (by) =>
    by === "no-signal"
      ? "I am ready to go, and there is no signal for me here."
      : `I have stopped after ${HALTS[by] ?? "an emergency brake application"}.`,
  "not-at-that-signal": (id, { signal }) =>
    `That is not my signal. I am at ${signal(id)}, and I am staying here.`,
  "not-stopped-in-emergency": () =>
    "I am at a signal at danger. I need your authority to pass it, by its number.",
  "no-answer": () => "I have been ringing you. Please answer your bell.",
  "wrong-repeat": (code) => `You have not repeated my code. I rang ${code}.`,
  "unknown-code": (code) => `I heard ${code}, which means nothing to me. Call attention and ring it again.`,
  "no-such-section": (code) => `You rang ${code}, but we do not work that line by bell.`,
  "nothing-accepted": (code) => `You rang ${code}, but I am not expecting a train from you.`,
  "nothing-in-section": (code) => `You rang ${code}, but I have no train in your section.`,
  "train-accepted": () => "I cannot agree to that while a train is signalled between us.",
  "no-line-clear": () => "You accepted my train, but your instrument is not at Line Clear.",
  "no-train-on-line": () => "My train is in your section. Put your instrument to Train on Line.",
  "still-train-on-line": () => "I have a train to offer, but your instrument is still at Train on Line.",
  "where-is-train": (id, { train }) =>
    `I have not had Train out of Section for ${train(id)}. Has it cleared?`,
  "unsignalled-train": (id, { train }) =>
    `${capitalised(train(id))} has arrived here without being accepted.`,
  "no-entering-section": (id, { train }) =>
    `${capitalised(train(id))} has arrived, and you did not send Train entering Section.`,
  "wrongly-described": (id, { train }) =>
    `${capitalised(train(id))} was not the kind of train that you offered.`,
  "hold-trains": () => "The line is blocked here. Stop any train for me, and send no more until I say.",
  "caution-trains": () =>
    "There is trouble here. Stop each train for me, and have its driver come through at caution.",
  "send-trains": () => "All is well here again. You can send me trains in the usual way.",
  "will-stop-train": () => "I will stop the train and have it examined.",
  "will-caution": () => "I will stop the next train and caution its driver.",
  examined: (id, { train }) =>
    `${capitalised(train(id))} has been examined here. It is complete and in order.`,
  "release-not-agreed": () => "Telephone first, and tell me why you need a release.",
  "release-refused": (id, { train }) =>
    `No. I accepted ${id ? train(id) : "a train"} from you, and it has not reached me. Find it, or cancel it.`,
  "no-relieving-instrument": () => "I have no relieving instrument with you.",
  "needs-release": () => "My block is locked for the train you cancelled. I will ring 5-3-1 for a release.",
  "needs-commutator": () => "Please turn your relieving instrument to Release.",
  "awaiting-train": (id, { train }) =>
    `I have accepted ${id ? train(id) : "a train"} from you, and it has not reached me.`,
  "has-train": (id, { train }) => `I have ${train(id)} for you.`,
  "sent-train": (id, { train }) => `I sent you ${train(id)}, and have not had Train out of Section.`,
  "nothing-about": () => "Nothing is in section, and I have nothing for you.",
  "running-late": (news) => `The latest in the next half hour is ${news}.`,
  "running-to-time": () => "Everything in the next half hour is near time.",
  mended: (id, { equipment }) => `I have put ${equipment(id)} right. You can use it normally.`,
  "nothing-wrong": (id, { equipment }) => `I can find nothing wrong with ${equipment(id)}.`,
  "clipped-normal": (id, { points }) => `${capitalised(points(id))} are wound normal and clipped.`,
  "clipped-reverse": (id, { points }) => `${capitalised(points(id))} are wound reverse and clipped.`,
  unclipped: (id, { points }) => `The clip is off ${points(id)}.`,
  "in-local-control": (id, { place }) =>
    `I have ${place(id)} under local control, and will work the barriers by hand.`,
  "dealt-with": (id, { trouble }) => `The trouble with ${trouble(id)} has been dealt with.`,
  "help-coming": () => "The emergency services are on their way. Keep all lines blocked.",
  "in-accident": () =>
    "This is an emergency call. My train has been in an accident, and the line is blocked.",
  failed: () => "My train has failed, and I cannot move. I need assistance.",
  "no-current": () => "I have no traction current.",
  obstructed: (id, { place }) => `I have stopped short of an obstruction on ${place(id)}.`,
  "poor-adhesion": () => "The rails are very slippery. I slid badly when I braked.",
  "examined-line": (id, { place }) => `I have examined ${place(id)}, and it is safe for trains.`,
  obstruction: (id, { place }) => `This is an emergency call. ${capitalised(place(id))} is reported blocked.`,
  "bridge-struck": (id, { place }) =>
    `This is an emergency call. A lorry has struck the bridge under ${place(id)}. Stop all trains over it until it has been examined.`,
  "vehicle-stalled": (id, { place }) =>
    `This is an emergency call. My lorry has broken down on ${place(id)}, across the rails.`,
  "line-clear-again": (id, { place }) => `${capitalised(place(id))} is clear and fit for trains.`,
  "current-tripped": (id, { place }) => `The traction current has tripped on ${place(id)}.`,
  "weather-cleared": () => "The weather has cleared. Drivers are running normally.",
  "current-restored": (id, { place }) => `The traction current is back on ${place(id)}.`,
  "wants-blockage": (id, { place }) =>
    `I need ${place(id)} for about six minutes, to pack a joint, when you can protect it.`,
  "no-blockage-wanted": (id, { place }) => `I have not asked for ${place(id)}.`,
  "gives-up-blockage": (id, { place }, { number }) =>
    `Everyone is clear of ${place(id)}. I give up the line${number ? `, authority number ${spelt(number)}` : ""}.`,
  "portion-left": (id, { train }) =>
    `${capitalised(train(id))} has divided, and the rear of the train is standing on the line.`,
  "portion-removed": (id, { train }) => `The rear portion of ${train(id)} has been drawn clear.`,
  incomplete: (id, { train }) => `${capitalised(train(id))} has arrived without its rear portion.`,
  "work-by-telephone": () =>
    "The block between us has failed. We must work by telephone, and caution every driver.",
  "block-in-order": () => "My bell and instruments are in order. Please use them.",
  "block-message": (meaning) => `Block message: ${meaning}`,
  "nothing-offered": () => "I have not offered you a train.",
  "offer-accepted": () => "The line is clear for your train.",
  "offer-refused": () => "No, I cannot take it yet.",
  "cannot-raise": (id, { trouble }) =>
    `Nobody can get an answer from ${trouble(id)}. Tell me if you want someone sent there.`,
  complete: (id, { train }) => `Yes, ${train(id)} is complete, with its tail lamp.`,
  "not-arrived": (id, { train }) => `${capitalised(train(id))} has not reached me.`,
  "other-lines-clear": () => "No. The line beside it is clear.",
  "other-lines-blocked": () => "Yes. The line beside it is blocked too.",
  "nothing-reported": () => "I know of nothing there.",
  "spad-account": (_, names, { signal = "", yards, cause }) =>
    `I passed ${names.signal(signal)} by about ${yards} yards. I ${CAUSES[cause as SpadCause]}. I am fit to go on.`,
  "authority-to-move": (id, { train }) =>
    `I have spoken to the driver. You have my authority for ${train(id)} to be moved.`,
  "at-platform": (place) => `I am standing at the ${place}.`,
  "cannot-set-back": (id, { signal }) => `I cannot set back behind ${signal(id)} from here.`,
  "cannot-shunt": (why) => `I cannot do that. ${OBJECTIONS[why as Objection] ?? ""}`,
  "needs-parts": (id, { equipment }) =>
    `I cannot put ${equipment(id)} right today. You must work on without it.`,
  "say-again": () => "No, that is wrong.",
  "not-in-use-here": (code) => `You rang ${code}, which we do not use between our boxes.`,
  "you-wanted-me": () => "You rang for me on the telephone.",
  "will-call-police": () => "I am calling the police for you now.",
  "own-words": (text) => text,
  "no-reply": () => "(It rings, and nobody answers.)",
  resealed: () => "Your release has been resealed.",
};

/** What a vague caller says, until they are questioned. */
const VAGUE: Partial<Record<Topic, string>> = {
  "at-signal": "I am standing at a signal, and it is at danger.",
  obstruction: "This is an emergency call. Something is reported on the line, somewhere in your area.",
  "bridge-struck":
    "This is an emergency call. A lorry has struck one of your bridges. Stop the trains over it.",
  "wants-blockage": "I need a bit of your line for a few minutes, to pack a joint.",
};

export function reportText(box: Box, { state, about, facts = {}, unclear }: Heard): string {
  const vague = unclear?.as === "" && VAGUE[state];
  const spoken = { about, ...facts, ...(unclear && { [unclear.fact]: unclear.as }) };
  return vague || TOPICS[state](spoken.about, namesAt(box), spoken);
}
