format: 1
box: harrow-north
kind: drill
name: A route that will not set
summary: A lever in the machine room will not follow yours.
order: 50
skills: [unreported]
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
  - { kind: lever-sticky, on: [IMR19, IMR21, IMR45, IMR47], between: ["10:00:01", "10:01"], lasting: true }
