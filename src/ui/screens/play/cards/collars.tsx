import type { ReactElement } from "react";
import { NO_REASON } from "../../../../commands/command.ts";
import { byId, unique } from "../../../../common/lists.ts";
import type { BoxView } from "../../../../presenting/views/box-view.ts";
import { ScrollArea } from "../../../components/scroll-area.tsx";
import { reasonName } from "../../../engine/collars.ts";
import { sendCommand } from "../../../engine/input.ts";
import { useShift } from "../../../engine/shift-store.ts";
import { useChoices } from "../fields/use-choices.ts";
import { useFields } from "../fields/use-fields.tsx";

function controlName(box: BoxView, id: string): string {
  return `${byId(box.levers, id) ? "Lever" : byId(box.signals, id) ? "Button" : "Switch"} ${id}`;
}

/** Every reminder with its reason, and the way to give one. */
export default function Collars(): ReactElement {
  const box = useShift((shift) => shift.box);
  const scenario = useShift((shift) => shift.scenario);
  const reminders = useShift(({ view }) => view.reminders);
  const choicesOf = useChoices();
  const { fields, values, rowOf, reset } = useFields(() => [
    { name: "reason", label: "Reason", choices: choicesOf("anything") },
  ]);
  if (reminders.length === 0)
    return <p className="quiet">No collars are on. Choose Collar, and then a lever, button or switch.</p>;

  const chosen = values.reason;
  const give = (controls: string[]): void => {
    for (const control of controls) if (chosen) sendCommand({ verb: "collar", control, reason: chosen });
  };
  const controlsFor = (wanted: string | undefined): string[] =>
    reminders.filter(({ reason }) => reason === wanted).map(({ control }) => control);
  const unexplained = controlsFor(NO_REASON);
  return (
    <ScrollArea className="collars">
      {fields.map(rowOf)}
      {chosen && unexplained.length > 1 && (
        <button
          type="button"
          onClick={() => {
            give(unexplained);
            reset({});
          }}
        >
          Give it to all {unexplained.length} with no reason
        </button>
      )}
      <ul>
        {unique(reminders.map(({ control }) => control)).map((control) => {
          const name = controlName(box, control);
          const reasons = reminders.filter((each) => each.control === control).map(({ reason }) => reason);
          return (
            <li key={control}>
              {reasons.map((reason) => {
                const why =
                  reason === NO_REASON ? "no reason given" : `for ${reasonName({ scenario }, reason)}`;
                return (
                  <p key={reason}>
                    <span>
                      <strong>{name}</strong>, {why}
                    </span>
                    <button
                      type="button"
                      aria-label={`Take off ${name}, ${why}`}
                      onClick={() =>
                        sendCommand({ verb: "uncollar", control, ...(reasons.length > 1 && { reason }) })
                      }
                    >
                      Take off
                    </button>
                  </p>
                );
              })}
              {chosen && !reasons.includes(chosen) && (
                <button type="button" onClick={() => give([control])}>
                  Give it to {name.charAt(0).toLowerCase() + name.slice(1)}
                </button>
              )}
            </li>
          );
        })}
      </ul>
    </ScrollArea>
  );
}
