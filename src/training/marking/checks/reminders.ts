import { NO_REASON } from "../../../commands/command.ts";
import { byId } from "../../../common/lists.ts";
import { collarOn } from "../../../interlocking/collars.ts";
import { leverState, routeState } from "../../../interlocking/interlocking.ts";
import type { Route } from "../../../layout/box/signalling.ts";
import { spokenName } from "../../../presenting/words/names.ts";
import type { Shift } from "../../../shift/shift.ts";
import { authoritiesRunning } from "../authorities.ts";
import type { Checks, Evidence, Owed } from "../check.ts";
import { barsTo, handleOf, isCalledFor } from "../ground.ts";
import { isClosure, type LineHazard } from "../hazards.ts";
import { owedFor } from "./calls.ts";

/** Whether a collar stops a route from being set. With a reason, only a reminder that could be for that counts. */
export function isCollared(shift: Shift, route: Route, reason?: string): boolean {
  const bars = barsTo(shift, route).map(({ id }) => id);
  return shift.staff.state.reminders.some(
    (reminder) =>
      bars.includes(reminder.control) &&
      (reason === undefined || reminder.reason === reason || reminder.reason === NO_REASON),
  );
}

/** A control cannot usefully be collared until it is back. */
function* remindersOwed(evidence: Evidence, { trouble }: LineHazard, routes: Route[]): Generator<Owed> {
  const { shift } = evidence;
  for (const handle of new Set(routes.map(handleOf))) {
    const own = routes.filter((route) => handleOf(route) === handle);
    const inUse = shift.box.workedRoutes.some(
      (route) =>
        handleOf(route) === handle &&
        (isCalledFor(shift, route) || routeState(shift.interlocking, route).set),
    );
    const caught = handle.kind === "lever" && leverState(shift.interlocking, handle).checked;
    const done = own.every((route) => isCollared(shift, route));
    yield owedFor(evidence, trouble, {
      subject: "A collar",
      deed: `${evidence.notes.lifted.has(handle.id) ? "put back" : "put"} on ${handle.id}`,
      done,
      excused: inUse || caught,
    });
  }
}

export const REMINDER_CHECKS: Checks<
  "no-collar" | "obstruction-without-reminders" | "reminder-without-reason" | "reminder-removed"
> = {
  "no-collar": {
    *owed(evidence) {
      const { workedRoutes } = evidence.shift.box;
      for (const hazard of evidence.hazards.filter(({ kind }) => kind === "unsafe" || !isClosure(kind))) {
        // A control that also leads somewhere safe is in constant use.
        const isShared = (route: Route): boolean =>
          workedRoutes.some((other) => handleOf(other) === handleOf(route) && !hazard.routes.includes(other));
        yield* remindersOwed(
          evidence,
          hazard,
          hazard.routes.filter((route) => !isShared(route)),
        );
      }
    },
  },
  "obstruction-without-reminders": {
    *owed(evidence) {
      for (const hazard of evidence.hazards)
        if (hazard.kind === "obstructed" || hazard.kind === "doubtful")
          yield* remindersOwed(evidence, hazard, hazard.routes);
    },
  },
  "reminder-without-reason": {
    *owed({ shift, notes }) {
      for (const { control, reason } of shift.staff.state.reminders)
        if (reason === NO_REASON && notes.unexplained.has(control))
          yield { key: control, subject: `The collar on ${control}`, deed: "given a reason" };
    },
  },
  "reminder-removed": {
    event(event, { shift, hazards, notes }) {
      if (event.kind !== "reminder" || event.state !== "off") return null;
      const control = byId(shift.box.controls, event.id);
      const over = authoritiesRunning(shift).find(({ needed }) =>
        needed.some(({ points }) => (points.lever ?? points) === control),
      );
      if (over && control && !collarOn(shift.interlocking, control))
        return `You took the reminder off ${event.id} before ${over.name} was clear of those points.`;
      for (const { trouble, routes } of hazards.filter(
        ({ kind }) => kind === "obstructed" || kind === "blockage",
      )) {
        const own = event.about === trouble.about ? trouble.about : undefined;
        const opened = routes.some(
          (route) =>
            !isCalledFor(shift, route) &&
            barsTo(shift, route).some(({ id }) => id === event.id) &&
            !isCollared(shift, route, own),
        );
        if (opened)
          return `You took a reminder off ${event.id} that was still protecting ${spokenName(shift.box, trouble.about)}.`;
      }
      return notes.troubles.some(
        ({ kind, about }) => about === event.about && (kind === "obstruction" || kind === "blockage-granted"),
      );
    },
  },
};
