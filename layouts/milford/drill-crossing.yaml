format: 1
box: milford
kind: drill
name: Trouble at the crossing
summary: Keep an eye on its lamps.
order: 51
skills: [not-cautioned, failure-unprotected, no-collar, unreported]
start: "10:00"
end: "10:55"

trains:
  - {
      id: 1P81,
      name: Fast to Portsmouth,
      stock: 12-car,
      enters: { from: guildford, at: "10:02" },
      leaves: { to: haslemere },
    }
  - {
      id: 2P82,
      name: Stopping train to Portsmouth,
      stock: 4-car,
      enters: { from: guildford, at: "10:06" },
      calls: [{ at: godalming-down }, { at: milford-down }],
      leaves: { to: haslemere },
    }
  - {
      id: 1W83,
      name: Fast to Waterloo,
      stock: 8-car,
      enters: { from: haslemere, at: "10:09" },
      leaves: { to: guildford },
    }
  - {
      id: 2P84,
      name: Stopping train to Portsmouth,
      stock: 4-car,
      enters: { from: guildford, at: "10:13" },
      calls: [{ at: godalming-down }, { at: milford-down }],
      leaves: { to: haslemere },
    }

faults:
  - { kind: [barriers-stuck-down, crossing-power-off], between: ["10:00:30", "10:06"], lasting: true }
