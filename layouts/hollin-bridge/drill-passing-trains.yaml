format: 1
box: hollin-bridge
kind: drill
name: Watching trains go by
summary: Look each train over as it passes the window.
order: 44
skills: [train-not-stopped]
start: "10:00"
end: "10:55"

trains:
  - {
      id: 2B21,
      name: Down stopping train,
      stock: local,
      enters: { from: stainby, at: "10:02" },
      calls: [{ at: down-platform }],
      leaves: { to: westcote },
    }
  - {
      id: 1M22,
      name: Up express,
      stock: express,
      enters: { from: westcote, at: "10:07" },
      leaves: { to: stainby },
    }
  - {
      id: 3P23,
      name: Down parcels,
      stock: parcels,
      enters: { from: stainby, at: "10:12" },
      leaves: { to: westcote },
    }

faults:
  - {
      kind: [no-tail-lamp, tail-lamp-out, door-open, train-divided],
      on: [2B21, 1M22, 3P23],
      between: ["10:00:10", "10:01:30"],
    }
