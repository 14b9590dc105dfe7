format: 1
box: bridgeton-cross
kind: drill
name: An ordinary day at Bridgeton Cross
summary: Anything may happen, or it may seem that nothing has.
order: 56
skills: [out-too-soon, unreported]
start: "10:00"
end: "10:55"
onTheDay: { neighbours/dalmarnock/asksAfter: 170 }

trains:
  - {
      id: 2P61,
      name: Rutherglen to Possil,
      stock: three-coaches,
      enters: { from: dalmarnock, at: "10:02", mph: 0 },
      calls: [{ at: down }],
      leaves: { to: glasgow-green },
    }
  - {
      id: 2P62,
      name: Rutherglen to Balloch,
      stock: four-coaches,
      enters: { from: dalmarnock, at: "10:07", mph: 0 },
      calls: [{ at: down }],
      leaves: { to: glasgow-green },
    }
  - {
      id: 2P63,
      name: Rutherglen to Maryhill,
      stock: three-coaches,
      enters: { from: dalmarnock, at: "10:12", mph: 0 },
      calls: [{ at: down }],
      leaves: { to: glasgow-green },
    }

faults:
  - { kind: short-of-steam, on: [2P61, 2P62], between: ["10:01", "10:01:50"] }
