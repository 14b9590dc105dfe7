import { type ReactElement, useState } from "react";
import { CONTROL, driverOf, GANGER, signallerAt, TECHNICIAN } from "../../../commands/vocabulary.ts";
import { at } from "../../../common/lists.ts";
import { MessageForm, type PageProps, trainsToName } from "./interventions.tsx";
import { chosenFrom, Select } from "./select.tsx";

function Tapper({ view: { box }, watch, order, index }: PageProps & { index: number }): ReactElement {
  const [picked, pick] = useState("");
  const { id: neighbour } = at(box.neighbours, index);
  const { heard, due } = at(watch.bells, index);
  const codes = [
    ...new Map(box.bells.map(({ code, name }) => [code, { value: code, name: `${code} ${name}` }])).values(),
  ];
  const code = chosenFrom(codes, picked)?.value ?? "1";
  const nameOf = (wanted: string): string => codes.find(({ value }) => value === wanted)?.name ?? wanted;
  const ring = (rung: string) => (): void => order({ verb: "ring", neighbour, code: rung });
  return (
    <>
      {heard && (
        <div className="listed">
          <strong>They rang {nameOf(heard)}</strong>
          <button type="button" className="primary" onClick={ring(heard)}>
            Repeat it
          </button>
        </div>
      )}
      {due && (
        <div className="listed">
          <span>Due from you: {nameOf(due)}</span>
          <button type="button" onClick={ring("1")}>
            Call attention
          </button>
          <button type="button" onClick={ring(due)}>
            Ring {due}
          </button>
        </div>
      )}
      <div className="fields">
        <Select label="Bell code" choices={codes} value={code} onChange={pick} />
        <button type="button" onClick={ring(code)}>
          Ring it
        </button>
      </div>
    </>
  );
}

/** The instructor as a neighbour, a driver, Control, the technician or the ganger. */
export function RolePlayPage(props: PageProps): ReactElement {
  const { view, watch, order } = props;
  const { call } = watch.view.telephone;
  const [picked, pick] = useState(call?.party.id ?? watch.played[0] ?? "");
  const drivers = trainsToName(props, "running").map(({ value }) => driverOf({ id: value }));
  const parties = [...view.box.neighbours.map(signallerAt), CONTROL, TECHNICIAN, GANGER, ...drivers].map(
    ({ id, name }) => ({
      value: id,
      name: watch.played.includes(id) ? `${name} (you)` : name,
    }),
  );
  const party = chosenFrom(parties, picked)?.value ?? CONTROL.id;
  const played = watch.played.includes(party);
  const neighbour = view.box.neighbours.findIndex(({ id }) => id === party);
  return (
    <>
      <div className="fields">
        <Select label="Who" choices={parties} value={party} onChange={pick} />
        <button type="button" onClick={() => order({ verb: "play", party, setting: played ? "off" : "on" })}>
          {played ? "Hand the part back" : "Take their part"}
        </button>
      </div>
      {played && neighbour >= 0 && <Tapper {...props} index={neighbour} />}
      {call && (
        <div role="log">
          {call.lines
            .map((line, number) => ({ ...line, number }))
            .slice(-3)
            .map(({ number, ours, text }) => (
              <p key={number} className={ours ? "" : "quiet"}>
                {ours ? "Signaller" : call.party.name}: {text}
              </p>
            ))}
        </div>
      )}
      {watch.unanswered && (
        <button type="button" className="primary" onClick={() => order({ verb: "reply" })}>
          Give the usual reply
        </button>
      )}
      <MessageForm
        label="In your own words"
        button={call?.party.id === party ? "Say it" : "Telephone"}
        onSay={(text) => order({ verb: "speak", party, text })}
      />
      {!played && (
        <p className="quiet">Once you take their part, their bell and telephone wait for you to answer.</p>
      )}
    </>
  );
}
