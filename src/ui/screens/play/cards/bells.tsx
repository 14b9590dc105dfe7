import { type ReactElement, useState } from "react";
import { minuteText } from "../../../../common/clock.ts";
import { byId } from "../../../../common/lists.ts";
import type { BellCode, Meaning } from "../../../../layout/bells/bell-codes.ts";
import { ScrollArea } from "../../../components/scroll-area.tsx";
import { tap, useBeats } from "../../../engine/bells.ts";
import { sendCommand } from "../../../engine/input.ts";
import { useShift } from "../../../engine/shift-store.ts";

const MOST_SHOWN = 40;

const GROUPS = ["Every train", "Offering a train", "Emergencies", "Other signals"] as const;
const EVERY_TRAIN: Meaning[] = ["call-attention", "entering-section", "out-of-section"];
const EMERGENCIES: Meaning[] = [
  "obstruction-danger",
  "obstruction-removed",
  "stop-and-examine",
  "no-tail-lamp-ahead",
  "no-tail-lamp-rear",
  "divided",
  "long-in-section",
  "running-away",
  "running-away-wrong-line",
  "police",
];

function groupOf({ meaning }: BellCode): (typeof GROUPS)[number] {
  if (meaning === "offer") return "Offering a train";
  if (EVERY_TRAIN.includes(meaning)) return "Every train";
  return EMERGENCIES.includes(meaning) ? "Emergencies" : "Other signals";
}

/** Any code to any neighbour, picked or tapped, over a list of what has been rung. */
export function Bells(): ReactElement {
  const { neighbours, bells } = useShift((shift) => shift.box);
  const startS = useShift(({ scenario }) => scenario.startS);
  const events = useShift((shift) => shift.events);
  const [neighbour, setNeighbour] = useState(neighbours[0]?.id ?? "");
  const [bell, setBell] = useState(bells[0]);
  const tapped = useBeats((beats) => (beats[neighbour]?.ours ? beats[neighbour].code : ""));
  const rung = events
    .flatMap((event, number) => (event.kind.startsWith("bell-") ? [{ ...event, number }] : []))
    .slice(-MOST_SHOWN);
  return (
    <>
      <div className="chooser">
        <select
          aria-label="Box to ring"
          value={neighbour}
          onChange={({ target }) => setNeighbour(target.value)}
        >
          {neighbours.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <button type="button" aria-label="Tap" onClick={() => tap(neighbour)}>
          Tap {tapped}
        </button>
        <select
          aria-label="Bell code"
          value={bell?.id}
          onChange={({ target }) => setBell(byId(bells, target.value))}
        >
          {GROUPS.map((group) => (
            <optgroup key={group} label={group}>
              {bells
                .filter((each) => groupOf(each) === group)
                .map(({ id, code, name }) => (
                  <option key={id} value={id}>
                    {code} {name}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        <button
          type="button"
          onClick={() => bell && sendCommand({ verb: "bell", neighbour, code: bell.code })}
        >
          Ring
        </button>
      </div>
      <ScrollArea className="messages" role="log" aria-live="off">
        {rung.reverse().map(({ number, at, kind, state, place, meaning }) => (
          <p key={number} className={kind === "bell-heard" ? "call" : "news"}>
            <time>{minuteText(startS + at)}</time>
            <span>
              {kind === "bell-heard" ? "From" : "To"} {place}, {state}: {meaning}
            </span>
          </p>
        ))}
      </ScrollArea>
    </>
  );
}
