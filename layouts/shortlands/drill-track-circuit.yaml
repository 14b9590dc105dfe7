format: 1
box: shortlands
kind: drill
name: A failed track circuit
summary: Something on the Down side will show a train that is not there.
order: 41
skills:
  [
    not-examined,
    authority-unsafe,
    unsecured-points,
    points-not-keyed,
    points-without-reminders,
    waited-for-repair,
    unreported,
  ]
start: "10:00"
end: "10:55"

trains:
  - {
      id: 1A41,
      name: Victoria to Ramsgate,
      stock: 8-car,
      enters: { from: beckenham, at: "10:02" },
      calls: [{ at: down-slow }],
      leaves: { to: chislehurst, line: down-slow },
    }
  - {
      id: 2V42,
      name: Orpington to Victoria,
      stock: 4-car,
      enters: { from: chislehurst, line: up-slow, at: "10:04" },
      calls: [{ at: up-slow }],
      leaves: { to: beckenham },
    }
  - {
      id: 2P43,
      name: Victoria to Orpington,
      stock: 4-car,
      enters: { from: beckenham, at: "10:08" },
      calls: [{ at: down-fast }],
      leaves: { to: chislehurst, line: down-main },
    }
  - {
      id: 1G44,
      name: Victoria to Gillingham,
      stock: 4-car,
      enters: { from: beckenham, at: "10:12" },
      leaves: { to: chislehurst, line: down-slow },
    }

faults:
  - { kind: track-occupied, on: [CB, AA, AB, AC, AE], between: ["10:00:10", "10:01:30"], lasting: true }
