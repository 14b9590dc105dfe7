format: 1
box: earlswood
kind: drill
name: A signal failure
summary: A colour light will fail on the Down side.
order: 43
skills: [authority-unsafe, points-without-reminders, authority-misworded, waited-for-repair, unreported]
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
  - { kind: [lamp-out, signal-stuck], on: [CR29, CR20], between: ["10:00:10", "10:02"], lasting: true }
