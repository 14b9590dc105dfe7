import type { Log, LoggedCommand } from "../shift/log.ts";
import { type Brief, COMMANDS_A_REPORT, type LogReport } from "./protocol.ts";

/** How a trainee's log reaches the desk, and the desk's orders reach that log. */

/** The desk's copy of one trainee's log for one task. */
export interface CollectedLog {
  log: Log;
  orders: string[];
  /** How often the trainee's log has lost commands that the desk had seen. */
  rewound: number;
}

export const EMPTY_LOG: CollectedLog = { log: { tick: 0, commands: [] }, orders: [], rewound: 0 };

/** The part of a log that follows the `sent` commands, or as much of it as one report takes. */
export function logChunk(
  { tick, commands }: Log,
  sent: number,
): Pick<LogReport, "from" | "total" | "commands" | "tick"> {
  const from = Math.min(sent, commands.length);
  return { from, total: commands.length, commands: commands.slice(from, from + COMMANDS_A_REPORT), tick };
}

export function isLastChunk({ from, commands, total }: LogReport): boolean {
  return from + commands.length >= total;
}

function isSame(ours: LoggedCommand | undefined, theirs: LoggedCommand): boolean {
  return ours?.tick === theirs.tick && ours.text === theirs.text && ours.by === theirs.by;
}

/** Null if an earlier report has been missed. The trainee's log is the true one, should the two differ. */
export function mergeReport<Held extends CollectedLog>(work: Held, report: LogReport): Held | null {
  const held = work.log.commands;
  if (report.from > held.length) return null;
  const agrees =
    report.total >= held.length &&
    report.commands.every(
      (theirs, index) => report.from + index >= held.length || isSame(held[report.from + index], theirs),
    );
  const reaches = report.from + report.commands.length;
  if (agrees && !isLastChunk(report) && reaches <= held.length) return work;
  const commands = [...held.slice(0, report.from), ...report.commands];
  const tick = isLastChunk(report) ? report.tick : (commands.at(-1)?.tick ?? 0);
  return { ...work, log: { tick, commands }, rewound: work.rewound + Number(!agrees) };
}

/** An order is sent again and again, until it is seen in the log. */
export function outstandingOrders({ log, orders }: CollectedLog): Brief["orders"] {
  const done = log.commands.filter(({ by }) => by === "instructor").length;
  return orders.map((text, index) => ({ number: index + 1, text })).slice(done);
}
