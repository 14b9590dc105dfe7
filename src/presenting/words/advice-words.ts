import { type Command, commandText, type ReliefMove } from "../../commands/command.ts";
import { CONTROL, GANGER, TECHNICIAN } from "../../commands/vocabulary.ts";
import { byId, last } from "../../common/lists.ts";
import type { HeldAtDanger } from "../../interlocking/routes/aspects.ts";
import type { Box } from "../../layout/box/box.ts";
import type { Route } from "../../layout/box/signalling.ts";
import { headcodeOf } from "../../layout/scenario/headcodes.ts";
import type { Advice, BlockReason } from "../../staff/signaller/plan.ts";
import type { Staff } from "../../staff/staff.ts";
import { inFull } from "../../staff/telephone/in-full.ts";
import type { Hint } from "../views/shift-view.ts";
import { messageText } from "./calls/messages.ts";
import { POSITION_NAMES, spokenName } from "./names.ts";
import { occurrenceText } from "./occurrence-words.ts";

/** What the automatic signaller would do next, and why a signal has not cleared, put for a trainee. */

/** A step of a procedure is given in the rule book's own words. */
export function hintOf(advice: Advice, staff: Staff): Hint {
  const { box } = staff;
  const step = staff.rules.get(advice.rule ?? "")?.statement;
  const command = inFull(staff, advice.command);
  return {
    why: [reasonOf(advice, box), step].filter(Boolean).join(" "),
    action: actionText(command, box, advice.why !== "acknowledge"),
    command,
  };
}

function lineOf(route: Route): string {
  const place = route.legs.flatMap((leg) => leg.segment.places).at(-1);
  return `the ${place?.name ?? last(route.legs).segment.line.name}`;
}

const BLOCK_REASONS: Record<BlockReason, (box: string, train: string) => string> = {
  accept: (box, train) =>
    `${box} offers ${train}, and the line is clear to your clearing point. Repeat the code to accept it.`,
  "clear-to-accept": (box) => `The frame must be right before the ${box} instrument can be worked.`,
  "keep-clear": (box, train) =>
    `You have accepted ${train} from ${box}, so the line must stay set and clear to your clearing point. It is fouled.`,
  "line-clear": (box, train) =>
    `You have accepted ${train}. ${box} cannot send it until your instrument shows Line Clear.`,
  "train-on-line": (box, train) => `${train} has entered the section from ${box}.`,
  "out-of-section": (box, train) =>
    `${train} has passed your clearing point, complete with tail lamp. Tell ${box} that it is out of section.`,
  normal: (box) => `The section from ${box} is empty.`,
  "block-back": (box) => `A shunt is going to stand inside your home signal. Block back to ${box} first.`,
  "keep-blocked": (box) => `The line from ${box} is blocked, and the instrument must say so.`,
  unblock: (box) => `The line from ${box} is clear again. Send Obstruction Removed.`,
  "withdraw-shunt": (box) => `No shunt is in the section to ${box}. Tell them that it is withdrawn.`,
  offer: (box, train) => `${train} needs the section ahead. Offer it to ${box}.`,
  "entering-section": (box, train) => `${train} is entering the section to ${box}.`,
  cancel: (box) => `The Line Clear from ${box} cannot be used. Cancel it, and offer again if you need to.`,
  redescribe: (box, train) => `${box} was offered the wrong kind of train for ${train}.`,
  "ring-again": (box) => `${box} has not repeated your signal.`,
  "already-gone": (box, train) =>
    `${box} has sent Obstruction Danger, but ${train} has already gone. Tell them.`,
  closing: (box) => `The box is due to close, and nothing is signalled. Tell ${box}.`,
  opening: (box) => `${box} has had 7-5-5 from you, but the box is open. Tell them.`,
  release: (box) => `The ${box} instrument is locked, and no train is in the section.`,
  "finish-release": () =>
    "No instrument needs releasing now, so the relieving instrument should be put to rights.",
  "help-release": (box) => `${box} needs your help to free their block.`,
};

function reasonOf(advice: Advice, box: Box): string {
  switch (advice.why) {
    case "train-has-passed":
      return `The train has passed signal ${advice.route.entrance.id}.`;
    case "lock-freed":
      return `The lock has let go of the lever for signal ${advice.route.entrance.id}, so its stroke can be finished.`;
    case "give-road":
      // On a panel the exit button says where it leads.
      return `${advice.service.id} needs signal ${advice.route.entrance.id}${advice.route.lever ? `, for ${lineOf(advice.route)}` : ""}.`;
    case "call-on":
      return `${advice.service.id} has been checked at ${advice.route.entrance.id}, and can be let on to the vehicles that are standing ahead.`;
    case "beyond-signal":
      return `${advice.service.id} stands beyond ${advice.route.entrance.id}, which cannot clear for it. Secure the road, and authorise the driver.`;
    case "divert":
      return `${advice.service.id} cannot get through by its usual road, so it needs signal ${advice.route.entrance.id} for ${lineOf(advice.route)}.`;
    case "hold":
      return `There is no room yet for ${advice.service.id}. Taking the single line, from signal ${advice.route.entrance.id}, keeps it where it is.`;
    case "give-up":
      return advice.service
        ? `If ${advice.service.id} went on past signal ${advice.route.entrance.id}, trains would block one another for good.`
        : `Signal ${advice.route.entrance.id} is holding the single line the wrong way for the next train.`;
    case "clear-run":
      return `Every stop signal is off for ${advice.service.id}, so its distant can be cleared too.`;
    case "send-on":
      return `${advice.service.id} has stopped after passing ${advice.route.entrance.id} at danger, and Control has said that it may go on.`;
    case "set-back":
      return `${advice.service.id} has overrun onto points that lie the wrong way for it.`;
    case "lift-collar":
      return "The next move is safe, and a collar that only reminds you to think is in its way.";
    case "local":
      return "A local instruction applies.";
    case "select":
      return `${advice.service.id} is the next train for ${advice.crossing.name} crossing.`;
    case "detonators":
      return `Detonators are on the rail in front of ${advice.service.id}.`;
    case "no-signal":
      return `${advice.service.id} has no signal to start it, and the line ahead of it is clear.`;
    case "astray":
      return `${advice.service.id} is facing away from where it is booked to go.`;
    case "halted":
      return `${advice.service.id} has made an emergency stop, and is waiting.`;
    case "telephone":
      if (advice.command.verb === "phone" && advice.command.message === "where")
        return "The caller has not been exact. Question them before you repeat it.";
      if (advice.command.verb === "phone")
        return "A driver may pass a signal only once the road is set, secured and clear, and it is not yet.";
      return advice.command.verb === "answer" ? "The telephone is ringing." : "You are on the telephone.";
    case "protect":
    case "report":
      return occurrenceText(box, advice.entry);
    case "caution":
      return `${occurrenceText(box, advice.entry)} ${advice.service.id} is standing at your signal.`;
    case "pass-at-danger":
      return `${occurrenceText(box, advice.entry)} ${advice.route.entrance.id} will not clear for ${advice.service.id}.`;
    case "unanswered":
      return `${advice.neighbour.name} is not answering the bell.`;
    case "stand-down":
      return "There is nothing left to protect there.";
    case "switch-out":
      return "Both boxes know that you are closing.";
    case "leave-signals-off":
      return "The box is switched out, so its signals must be left off for both lines.";
    case "switch-in":
      return "The box is due to open, and nothing is signalled past it.";
    case "reseal":
      return "The seal on a release has been broken.";
    case "acknowledge":
      return advice.bell
        ? `${advice.neighbour.name} rang ${advice.bell.code}: ${advice.bell.name.replace("?", "")}. Repeat it.`
        : `${advice.neighbour.name} is calling your attention.`;
    default:
      return BLOCK_REASONS[advice.why](advice.neighbour.name, headcodeOf(advice.train));
  }
}

const RELIEF_ACTIONS: Record<ReliefMove, string> = {
  normal: "Turn the relieving instrument to Normal.",
  release: "Turn the relieving instrument to Release.",
  key: "Turn the relieving instrument to Key.",
  open: "Open the relieving instrument.",
  force: "Force the door of the relieving instrument.",
  close: "Close the relieving instrument.",
};

const PHONE_ACTIONS = {
  answer: "Answer it.",
  "repeat-back": "Repeat the message back.",
  confirm: "Their repeat is right, so confirm it.",
  correct: "Their repeat is wrong, so you must correct them.",
  "hang-up": "Hang up.",
};

function tapsText(code: string): string {
  if (!code.includes("-")) return code === "1" ? "one beat" : `${code} beats`;
  return `${code.replaceAll("-", ", pause, ")},`;
}

export function actionText(command: Command, box: Box, callingAttention = false): string {
  const nameOf = (id: string): string => byId(box.neighbours, id)?.name ?? id;
  switch (command.verb) {
    case "route":
      return `Press ${command.entrance}, then ${command.exit}.`;
    case "cancel":
      return `Pull button ${command.signal} to cancel its route.`;
    case "switch":
      return `Turn switch ${command.points} to ${command.position}.`;
    case "pull":
    case "push":
    case "restore":
      return `${{ pull: "Pull", push: "Push", restore: "Put back" }[command.verb]} lever ${command.lever} (${byId(box.levers, command.lever)?.name}).`;
    case "bell": {
      const attention = command.code === "1" && callingAttention;
      return `${attention ? "First call attention: tap" : "Tap"} ${tapsText(command.code)} to ${nameOf(command.neighbour)}.`;
    }
    case "block":
      return `Put the ${nameOf(command.neighbour)} instrument to ${POSITION_NAMES[command.position]}.`;
    case "release":
      return `Use the release for ${nameOf(command.neighbour)}.`;
    case "relieve":
      return RELIEF_ACTIONS[command.move];
    case "select":
      return `Select ${command.mode}.`;
    case "detonators":
      return `Take detonators ${command.placer} ${command.setting}.`;
    case "phone":
      return `Telephone ${partyName(command.party, box)}: “${messageText(box, command.message, command.about ?? "", command.facts)}”`;
    case "collar":
      return `Put a collar on ${command.control}${command.reason ? `, for ${spokenName(box, command.reason)}` : ""}.`;
    case "uncollar":
      return command.reason
        ? `Take the reminder for ${spokenName(box, command.reason)} off ${command.control}.`
        : `Take the collar off ${command.control}.`;
    case "block-switch":
      return `Choose Switch ${command.setting}, under the frame.`;
    case "auto":
      return `Turn auto-working ${command.setting} for ${command.signal}.`;
    default:
      return verbAction(command);
  }
}

function partyName(id: string, box: Box): string {
  const party = byId([CONTROL, TECHNICIAN, GANGER], id);
  return (
    byId(box.neighbours, id)?.name ??
    (party ? (party === CONTROL ? party.name : `the ${id}`) : `the driver of ${headcodeOf(id)}`)
  );
}

function verbAction(command: Command): string {
  const actions: Partial<Record<Command["verb"], string>> = PHONE_ACTIONS;
  return actions[command.verb] ?? `Type “${commandText(command)}”.`;
}

export function heldText(held: HeldAtDanger): string {
  switch (held.kind) {
    case "used":
      return "a train has used the route, so it must be put back and set again";
    case "points":
      return `waiting for points ${held.points.id} to be detected`;
    case "track":
      return `track circuit ${held.track.id} is occupied`;
    case "route-locking":
      return `the train that lever ${held.lever.id} signalled has not been proved clear`;
    case "lamp":
      return `signal ${held.signal.id} ahead is not lit`;
    case "next-box":
      return held.why === "occupied"
        ? `a track circuit at ${held.neighbour.name} is occupied`
        : `${held.neighbour.name} has blocked the line`;
    case "direction":
      return "the single line is claimed for a train the other way";
    case "indicator":
      return "its junction indicator is not lit";
    case "crossing":
      return `held by the stopping controls of ${held.crossing.name} crossing`;
    case "approach-control":
      return `approach controlled, so it clears once the train has been slowed on ${held.track.id}`;
  }
}
