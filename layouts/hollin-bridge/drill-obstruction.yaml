format: 1
box: hollin-bridge
kind: drill
name: Obstruction danger
summary: Be ready to stop everything.
order: 46
skills:
  [
    slow-to-protect,
    no-obstruction-danger,
    obstruction-not-pegged,
    obstruction-without-reminders,
    no-repeat-back,
  ]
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
  - { kind: [obstruction, bridge-strike], on: [T2, T3, T13, T14], between: ["10:09:50", "10:10:40"] }
