format: 1
box: hollin-bridge
name: Morning turn
summary: Stopping trains, expresses, the branch railcar to turn round and a goods to put out of the way.
order: 1
briefing:
  - Stainby will offer a Down stopping train. Accept it, offer it on to Westcote, then pull 2, 11, 3, 4 and 1.
  - Later the branch railcar must cross to the Down platform, and the Up goods must be shunted for an express.
  - The locking will not let you set up a conflict. When a lever will not move, the box tells you why.
start: "07:30"
end: "09:00"
lateness: 150

trains:
  - id: 2B14
    name: Down stopping train
    stock: local
    enters: { from: stainby, at: "07:31:40" }
    lateness: 0
    calls: [{ at: down-platform, depart: "07:34" }]
    leaves: { to: westcote }
  - id: 1M07
    name: Up express
    stock: express
    enters: { from: westcote, at: "07:38" }
    passes: "07:39"
    leaves: { to: stainby }
  - id: 2K03
    offeredAs: branch
    name: Branch railcar, terminating
    stock: railcar
    enters: { from: kelderby, at: "07:41" }
    calls:
      - { at: up-platform, arrive: "07:44" }
      - { at: up-neck, reverse: true, dwell: 45 }
      - { at: down-platform, dwell: 0 }
    forms: 2K04
  - id: 2K04
    offeredAs: branch
    name: Branch railcar to Kelderby
    calls: [{ at: down-platform, depart: "07:54" }]
    leaves: { to: kelderby }
  - id: 1S22
    name: Down express
    stock: express
    enters: { from: stainby, at: "07:44:30" }
    passes: "07:46"
    leaves: { to: westcote }
  - id: 2B17
    name: Up stopping train
    stock: local
    enters: { from: westcote, at: "07:51" }
    calls: [{ at: up-platform, depart: "07:54" }]
    leaves: { to: stainby }
  - id: 9T31
    name: Up goods, to be shunted
    stock: goods
    enters: { from: westcote, at: "07:56" }
    calls:
      - { at: up-neck, reverse: true }
      - { at: siding, arrive: "08:05", depart: "08:19", reverse: true }
    leaves: { to: stainby }
  - id: 3P40
    name: Down parcels
    stock: parcels
    enters: { from: stainby, at: "08:01" }
    calls: [{ at: down-platform, depart: "08:06", dwell: 120 }]
    leaves: { to: westcote }
  - id: 1M11
    name: Up express
    stock: express
    enters: { from: westcote, at: "08:09" }
    passes: "08:10"
    leaves: { to: stainby }
  - id: 9K35
    name: Down goods for the branch
    stock: goods
    enters: { from: stainby, at: "08:09" }
    passes: "08:12"
    leaves: { to: kelderby }
  - id: 2K07
    offeredAs: branch
    name: Through train off the branch
    stock: local
    enters: { from: kelderby, at: "08:12" }
    calls: [{ at: up-platform, depart: "08:16" }]
    leaves: { to: stainby }
  - id: 1S26
    name: Down express
    stock: express
    enters: { from: stainby, at: "08:16" }
    passes: "08:17:30"
    leaves: { to: westcote }
  - id: 2B20
    name: Down stopping train
    stock: local
    enters: { from: stainby, at: "08:22" }
    calls: [{ at: down-platform, depart: "08:25" }]
    leaves: { to: westcote }
  - id: 2B23
    name: Up stopping train
    stock: local
    enters: { from: westcote, at: "08:28" }
    calls: [{ at: up-platform, depart: "08:31" }]
    leaves: { to: stainby }
  - id: 0Z50
    name: Light engine for the siding
    stock: light-engine
    enters: { from: stainby, at: "08:30" }
    calls:
      - { at: down-platform, arrive: "08:33", reverse: true, dwell: 15 }
      - { at: up-neck, reverse: true }
      - { at: siding, arrive: "08:39" }
  - id: 2K10
    offeredAs: branch
    name: Through train to the branch
    stock: local
    enters: { from: stainby, at: "08:38" }
    calls: [{ at: down-platform, depart: "08:41" }]
    leaves: { to: kelderby }
  - id: 1M15
    name: Up express
    stock: express
    enters: { from: westcote, at: "08:42" }
    passes: "08:43"
    leaves: { to: stainby }
