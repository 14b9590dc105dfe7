import { type ReactElement, useState } from "react";
import type { Command, PartyKind, PhoneMessage } from "../../../../layout/script/command.ts";
import { command } from "../../../engine/hands.ts";
import { type OpenShift, useShift } from "../../../engine/shift-store.ts";
import { Card } from "../../parts/card.tsx";

function Say({ says, children }: { says: Command; children: string }): ReactElement {
  return (
    <button type="button" onClick={() => command(says)}>
      {children}
    </button>
  );
}

/** The things that can be said to one party. */
function MessagesTo({ id, kind }: { id: string; kind: PartyKind }): ReactElement {
  const box = useShift((shift) => shift.box);
  const signal = useShift(
    ({ scenario, view }) =>
      view.services[scenario.services.findIndex((service) => service.id === id)]?.driver?.atSignal,
  );
  const equipment = [
    ...new Set(
      [box.tracks, box.points, box.signals, box.treadles, box.crossings].flat().map((thing) => thing.id),
    ),
  ];
  const [thing, setThing] = useState(equipment[0] ?? "");
  const say = (message: PhoneMessage, label: string, about: string | null = null): ReactElement => (
    <Say says={{ verb: "phone", party: id, message, about }}>{label}</Say>
  );
  switch (kind) {
    case "driver":
      return (
        <>
          {say("wait", "Wait there")}
          {signal ? say("pass", `Pass ${signal} at danger`, signal) : say("proceed", "Go on at caution")}
        </>
      );
    case "neighbour":
      return (
        <>
          {say("ask", "How does the block stand?")}
          {say("hold-trains", "Send no trains")}
          {say("send-trains", "Send trains again")}
          {box.hasRelievingInstrument && say("release", "I need a release")}
        </>
      );
    case "control":
      return (
        <>
          {say("running", "How are trains running?")}
          {say("incident", "Report an incident")}
        </>
      );
    case "technician":
      return (
        <>
          <select aria-label="Equipment" value={thing} onChange={({ target }) => setThing(target.value)}>
            {equipment.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
          {say("attend", `Attend to ${thing}`, thing)}
          {box.neighbours.some(({ release }) => release === "sealed") && say("reseal", "Renew a seal")}
        </>
      );
  }
}

function waitingDrivers({ scenario, view }: OpenShift): string {
  return scenario.services.flatMap(({ id }, index) => (view.services[index]?.driver ? [id] : [])).join(" ");
}

export function Dial(): ReactElement {
  const neighbours = useShift(({ box }) => box.neighbours);
  const drivers = useShift(waitingDrivers).split(" ").filter(Boolean);
  const parties: { id: string; name: string; kind: PartyKind }[] = [
    ...drivers.map((id) => ({ id, name: `Driver of ${id}`, kind: "driver" as const })),
    ...neighbours.map(({ id, name }) => ({ id, name, kind: "neighbour" as const })),
    { id: "control", name: "Control", kind: "control" },
    { id: "technician", name: "Technician", kind: "technician" },
  ];
  const [chosen, choose] = useState("");
  const party = parties.find(({ id }) => id === chosen) ?? parties[0];
  return (
    <div className="dial actions scrolls">
      <select aria-label="Who to call" value={party?.id} onChange={({ target }) => choose(target.value)}>
        {parties.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      {party && <MessagesTo {...party} />}
    </div>
  );
}

/** The call in progress, or the one that is ringing. */
export function Call(): ReactElement | null {
  const { call, ringing } = useShift(({ view }) => view.telephone);
  if (!call) {
    return ringing.length === 0 ? null : (
      <Card title="Telephone ringing" className="phone-call">
        <div className="actions">
          <button type="button" className="primary" onClick={() => command({ verb: "answer" })}>
            Answer {ringing[0]}
          </button>
        </div>
      </Card>
    );
  }
  const { party, awaiting, lines } = call;
  return (
    <Card title={party.name} className="phone-call" tools={<Say says={{ verb: "hang-up" }}>Hang up</Say>}>
      <div role="log">
        {lines
          .map((line, number) => ({ ...line, number }))
          .slice(-2)
          .map(({ number, ours, text }) => (
            <p key={number} className={ours ? "quiet" : ""}>
              {ours ? `You: ${text}` : `“${text}”`}
            </p>
          ))}
      </div>
      <div className="actions">
        {awaiting === "repeat-back" && <Say says={{ verb: "repeat-back" }}>Repeat it back</Say>}
        {awaiting === "instruction" && <MessagesTo {...party} />}
        {awaiting === "check" && (
          <>
            <Say says={{ verb: "confirm" }}>That is correct</Say>
            <Say says={{ verb: "correct" }}>That is wrong</Say>
          </>
        )}
      </div>
    </Card>
  );
}
