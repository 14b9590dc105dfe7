import type { ReactElement } from "react";
import { minuteText } from "../../../../common/clock.ts";
import { secondsIn } from "../../../../common/units.ts";
import { drillAddress, type ShiftAddress } from "../../../address.ts";
import { Dialog } from "../../../components/dialog.tsx";
import { useShift } from "../../../engine/shift-store.ts";

/** The link is shown to be copied by hand, because a page served over plain HTTP has no clipboard. */
export function ShareLink({ place }: { place: ShiftAddress }): ReactElement | null {
  const { seed, assessed = false } = useShift(({ setup }) => setup);
  if (!place.id) return null;
  const link = new URL(drillAddress(place.id, assessed, seed), window.location.href).href;
  return (
    <label className="share quiet">
      A link to this drill, with the same fault
      <input readOnly value={link} onFocus={({ target }) => target.select()} />
    </label>
  );
}

export function Briefing({ place, onClose }: { place: ShiftAddress; onClose(): void }): ReactElement {
  const { name, summary, briefing, startS, endTick } = useShift(({ scenario }) => scenario);
  const assessed = useShift(({ setup }) => setup.assessed);
  const trains = useShift(({ view }) => view.tally.trains);
  const held = useShift(({ pace }) => pace.held);
  return (
    <Dialog title={name} onClose={onClose}>
      {[summary, ...briefing].map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <p>
        Get {trains === 1 ? "the train" : trains === 2 ? "both trains" : `all ${trains} trains`} through by{" "}
        {minuteText(startS + secondsIn(endTick))}, and deal with whatever goes wrong. One breach of a safety
        rule is a fail.
      </p>
      <p>
        {assessed
          ? "This attempt is assessed. There are no hints and no debrief until it is over."
          : "This attempt is guided. Hints are on offer, and you are told of each breach as it happens."}{" "}
        Time allowed is counted on the box's clock, so slow it down when something happens.
      </p>
      <ShareLink place={place} />
      <div className="actions">
        <button type="button" className="primary" onClick={onClose}>
          {held ? "Look at the box while you wait" : "Begin"}
        </button>
      </div>
    </Dialog>
  );
}
