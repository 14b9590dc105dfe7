import type { ReactElement } from "react";
import { at } from "../../../../common/lists.ts";
import { Dialog } from "../../../components/dialog.tsx";
import { useShift } from "../../../engine/shift-store.ts";
import { latenessText } from "../cards/trains.tsx";

export function Timetable({ onClose }: { onClose(): void }): ReactElement {
  const services = useShift(({ scenario }) => scenario.services);
  const statuses = useShift(({ view }) => view.services);
  return (
    <Dialog title="Timetable" onClose={onClose}>
      <table>
        <thead>
          <tr>
            <th>Train</th>
            <th>Booked working</th>
            <th>Now</th>
          </tr>
        </thead>
        <tbody>
          {services.map(({ id, key, name, steps }, index) => {
            const status = at(statuses, index);
            if (status.stage === "spare") return null;
            return (
              <tr key={key}>
                <th scope="row">
                  {id} <span className="quiet">{name}</span>
                </th>
                <td>
                  {steps.map(({ what, time }) => (
                    <div key={what + time}>
                      {what} <span className="quiet">{time}</span>
                    </div>
                  ))}
                </td>
                <td>
                  {status.stage === "finished" ? "Finished" : status.where}{" "}
                  <span className="late">{latenessText(status)}</span>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Dialog>
  );
}
