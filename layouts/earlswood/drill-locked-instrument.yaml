format: 1
box: earlswood
kind: drill
name: A locked instrument
summary: The Sykes instrument will not clear. Decide why before you release it.
order: 48
skills: [release-misused, seal-not-renewed, unreported]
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
  - {
      id: 2T54,
      name: Victoria to Horsham,
      stock: 8-car,
      enters: { from: redhill-b, at: "10:16", mph: 25 },
      calls: [{ at: down-local }],
      leaves: { to: salfords, line: down-main },
    }

faults:
  - { kind: treadle-failed, between: ["10:00:30", "10:09"], lasting: true }
