import { type ReactElement, useEffect, useState } from "react";
import { addressOf } from "../../address.ts";
import { discardShift, type KeptShift, keptShifts, noteAutosaveFailure } from "../../storage/kept-shifts.ts";

export function KeptShifts(): ReactElement | null {
  const [kept, setKept] = useState<Omit<KeptShift, "text">[]>([]);
  useEffect(() => {
    keptShifts().then(setKept, noteAutosaveFailure);
  }, []);
  const discard = ({ id, title }: Omit<KeptShift, "text">): void => {
    if (window.confirm(`Remove “${title}” from this browser?`))
      discardShift(id).then(keptShifts).then(setKept, noteAutosaveFailure);
  };
  if (kept.length === 0) return null;
  return (
    <section aria-label="Shifts to carry on" className="kept">
      <h2>Carry on</h2>
      {kept.map((shift) => (
        <span key={shift.id}>
          <a className="button" href={addressOf(shift.id)}>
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
