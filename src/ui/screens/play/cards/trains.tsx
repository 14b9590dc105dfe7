import type { ReactElement } from "react";
import { at } from "../../../../common/lists.ts";
import type { ServiceView } from "../../../../presenting/views/box-view.ts";
import type { ServiceStatus } from "../../../../presenting/views/shift-view.ts";
import { Card } from "../../../components/card.tsx";
import { ScrollArea } from "../../../components/scroll-area.tsx";
import { useInput } from "../../../engine/input.ts";
import { useShift } from "../../../engine/shift-store.ts";

const LOOK_AHEAD = 3;

export function latenessText({ lateMinutes }: ServiceStatus): string {
  return lateMinutes > 0 ? `(${lateMinutes} min late)` : "";
}

function Train({ service, status }: { service: ServiceView; status: ServiceStatus }): ReactElement {
  const picker = useInput((input) => input.picker);
  const train = { kind: "train", id: service.id } as const;
  return (
    <li className={status.stage} title={service.name}>
      {picker?.nameOf(train) ? (
        <button type="button" aria-label={`Name ${service.id}`} onClick={() => picker.take([train])}>
          {service.id}
        </button>
      ) : (
        <strong>{service.id}</strong>
      )}
      <span>{service.bound}</span>
      <span className="quiet">{service.keyTime}</span>
      {status.where && (
        <span className="where">
          {status.where} <span className="late">{latenessText(status)}</span>
        </span>
      )}
    </li>
  );
}

/** The trains that are here or described, and the next few. */
export function TrainsCard({
  onTimetable,
  onRegister,
}: {
  onTimetable(): void;
  onRegister(): void;
}): ReactElement {
  const services = useShift(({ scenario }) => scenario.services);
  const statuses = useShift(({ view }) => view.services);
  const rows = services
    .map((service, index) => ({ service, status: at(statuses, index) }))
    .sort((a, b) => a.service.keyTick - b.service.keyTick);
  const shown = [
    ...rows.filter(({ status }) => status.stage === "running" || status.stage === "described"),
    ...rows.filter(({ status }) => status.stage === "due").slice(0, LOOK_AHEAD),
  ];
  return (
    <Card
      title="Trains"
      className="trains"
      tools={
        <span className="actions">
          <button type="button" onClick={onTimetable}>
            Timetable
          </button>
          <button type="button" onClick={onRegister}>
            Register
          </button>
        </span>
      }
    >
      {shown.length === 0 && <p className="quiet">No more trains are due.</p>}
      <ScrollArea>
        <ul>
          {shown.map((row) => (
            <Train key={row.service.key} {...row} />
          ))}
        </ul>
      </ScrollArea>
    </Card>
  );
}
