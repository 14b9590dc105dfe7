format: 1
box: hollin-bridge
kind: drill
name: The block fails
summary: You will have to signal trains by telephone.
order: 45
skills: [section-not-cautioned, no-collar, wrong-repeat-confirmed, unreported]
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
      kind: [block-failed, bell-failed],
      on: [stainby, westcote],
      between: ["10:00:30", "10:06"],
      lasting: true,
    }
