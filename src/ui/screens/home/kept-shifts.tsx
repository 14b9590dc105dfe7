import { type ReactElement, useEffect, useState } from "react";
import { addressOf } from "../../address.ts";
import { discardShift, type KeptShift, keptShifts, noteStorageFailure } from "../../storage/kept-shifts.ts";

export function KeptShifts(): ReactElement | null {
  const [kept, setKept] = useState<KeptShift[]>([]);
  useEffect(() => {
    keptShifts().then(setKept, noteStorageFailure);
  }, []);
  const discard = ({ slot, title }: KeptShift): void => {
    if (window.confirm(`Remove “${title}” from this browser?`))
      discardShift(slot).then(keptShifts).then(setKept, noteStorageFailure);
  };
  if (kept.length === 0) return null;
  return (
    <section aria-label="Shifts to carry on" className="kept">
      <h2>Carry on</h2>
      {kept.map((shift) => (
        <span key={shift.slot}>
          <a className="button" href={addressOf(shift.slot)}>
            {shift.title} <span className="quiet">at {shift.clock}</span>
          </a>
          <button type="button" aria-label={`Remove ${shift.title}`} onClick={() => discard(shift)}>
            ✕
          </button>
        </span>
      ))}
    </section>
  );
}
