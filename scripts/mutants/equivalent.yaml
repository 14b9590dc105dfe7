# Mutants that cannot change an event, a refusal, an indication or a shift's hash. Any other that survives counts as missed.

- because: The check is there for the compiler. Every caller has already made sure of it.
  mutants:
    - "instruments.ts: const proving = «neighbour.block?.rear?.proving → neighbour.block?.rear.proving»;"
    - "instruments.ts: const proving = «neighbour.block?.rear → neighbour.block.rear»?.proving;"
    - 'instruments.ts: state.sealBroken ||= «neighbour.block?.rear?.release → neighbour.block?.rear.release» === "sealed";'
    - 'instruments.ts: state.sealBroken ||= «neighbour.block?.rear → neighbour.block.rear»?.release === "sealed";'
    - 'back-locks.ts: if («lever.backLock?.kind === "route" → true») lookAgain(interlocking, lever.backLock.holds);'
    - 'back-locks.ts: if («lever.backLock?.kind → lever.backLock.kind» === "route") lookAgain(interlocking, lever.backLock.holds);'
    - "route-levers.ts: if (other.calledBy?.lever === «wanted.calledBy?.lever → wanted.calledBy.lever» || !isCalled(interlocking, other)) return false;"
    - "route-levers.ts: const against = wanted && «selectedAgainst(interlocking, wanted)?.calledBy?.lever → selectedAgainst(interlocking, wanted)?.calledBy.lever»;"

- because: The check is there for the compiler. Without it a missing property is read, which is treated as nothing too.
  mutants:
    - 'instruments.ts: if («proving.kind !== "welwyn" → false» || proving.berth !== track) return;'
    - 'route-levers.ts: const wanted = «stroke && works.kind === "routes" → true» ? works[stroke] : null;'
    - 'route-levers.ts: const wanted = «stroke && works.kind === "routes" → stroke || works.kind === "routes"» ? works[stroke] : null;'
    - 'route-levers.ts: const wanted = stroke && «works.kind === "routes" → true» ? works[stroke] : null;'
    - 'route-levers.ts: const left = «state.stroke && works.kind === "routes" → true» ? works[state.stroke] : null;'
    - 'route-levers.ts: const left = «state.stroke && works.kind === "routes" → state.stroke || works.kind === "routes"» ? works[state.stroke] : null;'
    - 'route-levers.ts: const left = state.stroke && «works.kind === "routes" → true» ? works[state.stroke] : null;'

- because: It only saves filtering the timers when none has run out.
  mutants:
    - "timers.ts: let anyExpired = «false → true»;"
    - "timers.ts: if («!anyExpired → false») return [];"

- because: A track circuit that has just been occupied is already not proved clear.
  mutants:
    - "detection.ts: if («occupied → true») state.provedClear = false;"

- because: It names the case that is left over. Whatever reads it tests only for the others.
  mutants:
    - 'locking.ts: return lock.lever === lever && inForce(before) ? { kind: «"held" → ""», waysOut: lifted } : null;'
    - 'locking.ts: if (lock.lever === lever) return { kind: «"held" → ""», waysOut: lifted };'
    - 'locking.ts: : { kind: «"held" → ""», waysOut: [...lifted, met] };'
    - 'conflicts.ts: return clash || listed ? inTheWay(interlocking, other, «"route" → ""», clash?.points ?? null) : null;'
