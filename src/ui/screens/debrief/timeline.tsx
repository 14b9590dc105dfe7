import { type MouseEvent, memo, type ReactElement, useMemo } from "react";
import { clockText } from "../../../common/clock.ts";
import { secondsIn, ticksIn } from "../../../common/units.ts";
import { restingAspect } from "../../../layout/box/signalling.ts";
import { commandsAt } from "../../../shift/log.ts";
import { ScrollArea } from "../../components/scroll-area.tsx";
import { seekTo, useDebrief } from "../../engine/debrief.ts";
import { useShift } from "../../engine/shift-store.ts";
import { type Lane, lanesOf } from "./lanes.ts";

/** The timeline turns a page every minute, and shows a minute either side of it. */
const PAGE_S = 60;
const SPAN_S = 3 * PAGE_S;

const percent = (seconds: number): string => `${(100 * seconds) / SPAN_S}%`;

/** Only lanes in which something happens on this page, and any fault in force. */
const Lanes = memo(({ lanes, fromS }: { lanes: Lane[]; fromS: number }): ReactElement[] =>
  lanes.flatMap(({ name, spans }) => {
    const onPage = spans.filter((span) => span.fromS < fromS + SPAN_S && (span.toS ?? span.fromS) >= fromS);
    if (
      !onPage.some(
        (span) => span.fromS > Math.max(0, fromS) || span.toS === null || /^(Fault|Track)/.test(name),
      )
    )
      return [];
    return (
      <div key={name} className="lane">
        <span title={name}>{name}</span>
        <div>
          {onPage
            .map((span, number) => ({ ...span, number, left: Math.max(0, span.fromS - fromS) }))
            .map(({ number, left, toS, label, look }) => (
              <b
                key={number}
                className={`${look} ${toS === null ? "instant" : ""}`}
                title={label}
                style={{
                  left: percent(left),
                  [toS === null ? "maxWidth" : "width"]: percent(
                    Math.min(SPAN_S, (toS ?? onPage[number + 1]?.fromS ?? Number.MAX_VALUE) - fromS) - left,
                  ),
                }}
              >
                {label}
              </b>
            ))}
        </div>
      </div>
    );
  }),
);

export function Timeline(): ReactElement {
  const whole = useShift((shift) => shift.record);
  const events = useShift((shift) => shift.events);
  const other = useShift(({ box, otherTraces }) => (box.id in otherTraces ? box.id : null));
  const record = useMemo(
    () => ({ ...whole, events, commands: commandsAt(other, whole.commands) }),
    [whole, events, other],
  );
  const signals = useShift(({ box }) => box.signals);
  const startS = useShift(({ scenario }) => scenario.startS);
  const nowS = secondsIn(useDebrief(({ tick }) => tick));
  const lanes = useMemo(
    () => lanesOf(record, new Map(signals.map((signal) => [signal.id, restingAspect(signal)]))),
    [record, signals],
  );
  const fromS = Math.max(0, (Math.floor(nowS / PAGE_S) - 1) * PAGE_S);
  const scrub = ({ currentTarget, clientX }: MouseEvent): void => {
    const { left, width } =
      currentTarget.querySelector(".playhead")?.getBoundingClientRect() ?? new DOMRect();
    if (clientX >= left && clientX <= left + width)
      seekTo(ticksIn(fromS + (SPAN_S * (clientX - left)) / width));
  };
  return (
    <ScrollArea className="timeline">
      <div onPointerDown={scrub}>
        <div className="lane ruler">
          <span />
          <div>
            {[0, 1, 2, 3, 4, 5].map((half) => (
              <time key={half} style={{ left: percent(half * 30) }}>
                {clockText(startS + fromS + half * 30)}
              </time>
            ))}
          </div>
        </div>
        <Lanes lanes={lanes} fromS={fromS} />
        <div className="playhead">
          <i style={{ left: percent(nowS - fromS) }} />
        </div>
      </div>
    </ScrollArea>
  );
}
