import { NO_REASON } from "../commands/command.ts";
import { collarOn, setCollar } from "../interlocking/collars.ts";
import type { Refusal } from "../interlocking/refusal.ts";
import type { Control } from "../layout/box/box.ts";
import type { Reminder, Staff } from "./staff.ts";

export type ReminderRefusal = { kind: "no-such-reminder"; control: Control; reason: string };

function drop({ state, emit }: Staff, gone: Reminder[]): void {
  state.reminders = state.reminders.filter((reminder) => !gone.includes(reminder));
  for (const { control, reason } of gone)
    emit({ kind: "reminder", id: control, state: "off", about: reason });
}

/** A reason takes the place of a reminder that had none. */
export function putOnReminders(
  staff: Staff,
  control: Control,
  reasons: Omit<Reminder, "control">[],
): Refusal | null {
  const own = staff.state.reminders.filter((reminder) => reminder.control === control.id);
  const fresh = reasons.filter(
    ({ reason }) => !own.some((each) => each.reason === reason) && (own.length === 0 || reason !== NO_REASON),
  );
  if (fresh.length === 0) return setCollar(staff.interlocking, control, true);
  if (!collarOn(staff.interlocking, control)) setCollar(staff.interlocking, control, true);
  staff.state.reminders = staff.state.reminders.filter(
    (each) => !own.includes(each) || each.reason !== NO_REASON,
  );
  for (const reminder of fresh) {
    staff.state.reminders.push({ control: control.id, ...reminder });
    staff.emit({ kind: "reminder", id: control.id, state: "on", about: reminder.reason });
  }
  return null;
}

/** With no reason given, they all come off. */
export function takeOffReminders(
  staff: Staff,
  control: Control,
  reason: string | undefined,
): Refusal | ReminderRefusal | null {
  const own = staff.state.reminders.filter((reminder) => reminder.control === control.id);
  const gone = own.filter((reminder) => (reason ?? reminder.reason) === reminder.reason);
  if (reason && own.length > 0 && gone.length === 0) return { kind: "no-such-reminder", control, reason };
  const refusal = gone.length === own.length ? setCollar(staff.interlocking, control, false) : null;
  drop(staff, gone);
  return refusal;
}
