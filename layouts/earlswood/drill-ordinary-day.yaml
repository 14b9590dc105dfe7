format: 1
box: earlswood
kind: drill
name: An ordinary day at Earlswood
summary: Anything may happen, or it may seem that nothing has.
order: 54
skills: [spad-not-questioned, spad-unreported, moved-without-control, points-without-reminders, unreported]
start: "10:00"
end: "10:55"

trains:
  - {
      id: 2T51,
      name: Victoria to Three Bridges,
      stock: 8-car,
      enters: { from: redhill-b, at: "10:02", mph: 25 },
      calls: [{ at: down-local }],
      leaves: { to: salfords, line: down-main },
    }
  - {
      id: 1G52,
      name: Victoria to Gatwick Airport,
      stock: 8-car,
      enters: { from: quarry, at: "10:07" },
      leaves: { to: salfords, line: down-main },
    }
  - {
      id: 1R53,
      name: Victoria to Brighton,
      stock: 12-car,
      enters: { from: redhill-b, at: "10:10", mph: 25 },
      leaves: { to: salfords, line: down-through },
    }

faults:
  - { kind: driver-inattentive, on: [2T51, 1R53], between: ["10:00:01", "10:01"] }
  - { kind: signal-stuck, on: CR29, at: "10:01", for: 900 }
