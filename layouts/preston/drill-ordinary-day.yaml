format: 1
box: preston
kind: drill
name: An ordinary day at Preston
summary: Anything may happen, or it may seem that nothing has.
order: 57
skills: [failure-unprotected, unreported]
start: "10:00"
end: "10:55"

onTheDay: { neighbours/slow/busy: 0, neighbours/fast/busy: 0 }

trains:
  - {
      id: 1E71,
      name: Blackpool to Euston,
      stock: express,
      enters: { from: no5-slow, at: "10:02" },
      leaves: { to: fast },
    }
  - {
      id: 2B72,
      name: Blackpool to Manchester,
      stock: passenger,
      enters: { from: no5-slow, at: "10:08" },
      leaves: { to: slow },
    }
  - {
      id: 1Y73,
      name: Blackpool to Leeds,
      stock: express,
      enters: { from: no5-slow, at: "10:13" },
      leaves: { to: east-lancs },
    }

faults:
  - { kind: wire-jammed, on: [141, 118], between: ["10:00", "10:01"] }
