import { z } from "zod";
import { LONGEST_COMMAND } from "../commands/command.ts";
import { logSchema, setupSchema } from "../records/setup-schema.ts";

/**
 * All that passes between a desk and a trainee, whether through the relay or from one window to another.
 * Every message can be lost or repeated without harm, because each says how things stand.
 */

export const RELAY_PATH = "/classroom";
export const LONGEST_NAME = 40;
export const CODE_LENGTH = 6;
export const COMMANDS_A_REPORT = 100;
export const LARGEST_MESSAGE_BYTES = 4_000_000;
const MOST_COMMANDS = 100_000;

const secret = z.string().min(16).max(100);
const name = z.string().trim().min(1).max(LONGEST_NAME);
const taskId = z.string().max(60);
const count = z.int().min(0).max(MOST_COMMANDS);

/** `room` is given once it is known, so that a trainee cannot come back to a different desk with the same code. */
export const credentialsSchema = z.discriminatedUnion("role", [
  z.strictObject({ role: z.literal("desk"), key: secret }),
  z.strictObject({
    role: z.literal("trainee"),
    code: z.string().max(20),
    name,
    token: secret,
    room: z.string().max(64).nullable(),
  }),
]);

export const classMemberSchema = z.strictObject({ id: z.string().max(100), name });

/** A chunk of a trainee's log, starting at command `from` of `total`. It carries no marks. */
export const reportSchema = z.strictObject({
  task: taskId.nullable(),
  from: count,
  total: count,
  commands: logSchema.shape.commands.max(COMMANDS_A_REPORT),
  tick: logSchema.shape.tick,
  paused: z.boolean(),
  /** The `serial` of the last pace that was heard. */
  pace: z.int(),
});

export const briefSchema = z.strictObject({
  /** A shift to open, with whatever the desk already has of its log. */
  assignment: z.strictObject({ task: taskId, setup: setupSchema, log: logSchema }).nullable(),
  /** The task that the orders are for. */
  task: taskId.nullable(),
  orders: z.array(z.strictObject({ number: count, text: z.string().max(LONGEST_COMMAND) })),
  pace: z.strictObject({ serial: z.int(), paused: z.boolean(), speed: z.number().min(1).max(60) }),
  /** Send the whole log again. */
  resend: z.boolean(),
});

export type Credentials = z.infer<typeof credentialsSchema>;
export type ClassMember = z.infer<typeof classMemberSchema>;
export type LogReport = z.infer<typeof reportSchema>;
export type Brief = z.infer<typeof briefSchema>;
export type Assignment = NonNullable<Brief["assignment"]>;
export type ClassPace = Brief["pace"];

/** Why the relay has refused a connection. */
export type RelayRefusal =
  "bad-pass" | "no-such-class" | "desk-away" | "too-many-tries" | "full" | "code-taken";

export interface Room {
  id: string;
  code: string;
  /** Where others on the network can reach the server. */
  addresses: string[];
}

export interface ToRelay {
  report(report: LogReport): void;
  brief(to: string, brief: Brief): void;
}

export interface FromRelay {
  admitted(room: Room): void;
  /** Another window has connected with the same credentials. */
  replaced(): void;
  report(trainee: ClassMember, report: LogReport): void;
  left(trainee: string): void;
  brief(brief: Brief): void;
  desk(present: boolean): void;
}

/** A code as it might be typed: in any case, with spaces or a hyphen. */
export function tidyCode(typed: string): string {
  return typed.toUpperCase().replaceAll(/[^A-Z\d]/g, "");
}
