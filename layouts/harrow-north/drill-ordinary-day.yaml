format: 1
box: harrow-north
kind: drill
name: An ordinary day at Harrow
summary: Anything may happen, or it may seem that nothing has.
order: 55
skills: [failed-lock-trusted, unreported]
start: "10:00"
end: "10:55"

trains:
  - {
      id: T41,
      name: Baker Street to Watford,
      stock: a60,
      enters: { from: harrow-south, line: nb-local, at: "10:01" },
      calls: [{ at: platform-3 }],
      leaves: { to: north-harrow },
    }
  - {
      id: T7,
      name: Amersham to Baker Street,
      stock: a60,
      enters: { from: moor-park, at: "10:03:30" },
      calls: [{ at: platform-6 }],
      leaves: { to: harrow-south, line: sb-local },
    }
  - {
      id: T42,
      name: Baker Street to Watford,
      stock: a60,
      enters: { from: harrow-south, line: nb-local, at: "10:07" },
      calls: [{ at: platform-3 }],
      leaves: { to: north-harrow },
    }
  - {
      id: T8,
      name: Chesham to Baker Street,
      stock: a60,
      enters: { from: moor-park, at: "10:09:30" },
      calls: [{ at: platform-6 }],
      leaves: { to: harrow-south, line: sb-local },
    }

faults:
  - { kind: lock-failed, on: IMR21, between: ["10:00", "10:07"] }
