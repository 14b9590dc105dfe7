format: 1
box: shortlands
kind: drill
name: An ordinary day at Shortlands
summary: Anything may happen, or it may seem that nothing has.
order: 53
skills: [train-not-stopped, spad-unreported, unreported]
start: "10:00"
end: "10:55"

trains:
  - {
      id: 1A41,
      name: Victoria to Ramsgate,
      stock: 8-car,
      enters: { from: beckenham, at: "10:02" },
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
  - { kind: driver-expecting, on: [1A41, 1G44], between: ["10:00:01", "10:01"] }
  - { kind: signal-stuck, on: EH14, when: train 1A41 described, for: 1000 }
