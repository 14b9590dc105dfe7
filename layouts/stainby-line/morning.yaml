format: 1
railway: stainby-line
name: Morning on the line
summary: Two hours of trains handed from box to box, with goods put out of the way at Hollin Bridge and Westcote.
order: 1
briefing:
  - The boxes on this line are real. A train that is offered to you is on its way through the box in rear.
  - The automatic signaller works the boxes that you do not. It answers the bell as a person would, in its own time.
  - You can go to another box at any time, and sign on there. The automatic signaller relieves you at this one.
start: "07:00"
end: "09:00"
lateness: 90

trains:
  - id: 2B10
    name: Down stopping train
    stock: local
    enters: { from: aldersyke, at: "07:02" }
    through:
      - { box: stainby, calls: [{ at: down-platform, depart: "07:05" }] }
      - { box: hollin-bridge, due: "07:06:30", calls: [{ at: down-platform, depart: "07:09:30" }] }
      - { box: westcote, due: "07:11", calls: [{ at: down-platform, depart: "07:14" }] }
    leaves: { to: norbeck }
  - id: 1M03
    name: Up express
    stock: express
    enters: { from: norbeck, at: "07:06" }
    through:
      - { box: westcote, passes: "07:07" }
      - { box: hollin-bridge, due: "07:08:30", passes: "07:09:30" }
      - { box: stainby, due: "07:11", passes: "07:12" }
    leaves: { to: aldersyke }
  - id: 2K01
    name: Branch railcar, terminating
    offeredAs: branch
    stock: railcar
    enters: { from: kelderby, at: "07:15" }
    through:
      - {
          box: hollin-bridge,
          calls:
            [
              { at: up-platform, arrive: "07:18" },
              { at: up-neck, reverse: true, dwell: 45 },
              { at: down-platform, dwell: 0 },
            ],
        }
    forms: 2K02
  - id: 2K02
    name: Branch railcar to Kelderby
    offeredAs: branch
    through:
      - { box: hollin-bridge, calls: [{ at: down-platform, depart: "07:26" }] }
    leaves: { to: kelderby }
  - id: 2B11
    name: Up stopping train
    stock: local
    enters: { from: norbeck, at: "07:21" }
    through:
      - { box: westcote, calls: [{ at: up-platform, depart: "07:24" }] }
      - { box: hollin-bridge, due: "07:26", calls: [{ at: up-platform, depart: "07:28:30" }] }
      - { box: stainby, due: "07:30", calls: [{ at: up-platform, depart: "07:33" }] }
    leaves: { to: aldersyke }
  - id: 9T12
    name: Down goods, looped at Westcote
    stock: goods
    enters: { from: aldersyke, at: "07:27" }
    through:
      - { box: stainby, passes: "07:29:30" }
      - { box: hollin-bridge, due: "07:32", passes: "07:34:30" }
      - { box: westcote, due: "07:37", calls: [{ at: down-loop, arrive: "07:41", depart: "07:50" }] }
    leaves: { to: norbeck }
  - id: 9T13
    name: Up goods, shunted at Hollin Bridge
    stock: goods
    enters: { from: norbeck, at: "07:34" }
    through:
      - { box: westcote, passes: "07:36:30" }
      - {
          box: hollin-bridge,
          due: "07:39:30",
          calls:
            [{ at: up-neck, reverse: true }, { at: siding, arrive: "07:49", depart: "08:00", reverse: true }],
        }
      - { box: stainby, due: "08:04", passes: "08:06" }
    leaves: { to: aldersyke }
  - id: 1S14
    name: Down express
    stock: express
    enters: { from: aldersyke, at: "07:41" }
    through:
      - { box: stainby, passes: "07:42" }
      - { box: hollin-bridge, due: "07:43", passes: "07:44:30" }
      - { box: westcote, due: "07:45:30", passes: "07:47" }
    leaves: { to: norbeck }
  - id: 1M15
    name: Up express
    stock: express
    enters: { from: norbeck, at: "07:52" }
    through:
      - { box: westcote, passes: "07:53" }
      - { box: hollin-bridge, due: "07:54:30", passes: "07:55:30" }
      - { box: stainby, due: "07:57", passes: "07:58" }
    leaves: { to: aldersyke }
  - id: 2K16
    name: Through train to the branch
    offeredAs: branch
    stock: local
    enters: { from: aldersyke, at: "07:50" }
    through:
      - { box: stainby, calls: [{ at: down-platform, depart: "07:53" }] }
      - { box: hollin-bridge, due: "07:54:30", calls: [{ at: down-platform, depart: "07:57:30" }] }
    leaves: { to: kelderby }
  - id: 3P18
    name: Down parcels
    stock: parcels
    enters: { from: aldersyke, at: "08:00" }
    through:
      - { box: stainby, calls: [{ at: down-platform, depart: "08:03" }] }
      - { box: hollin-bridge, due: "08:04:30", calls: [{ at: down-platform, depart: "08:07:30" }] }
      - { box: westcote, due: "08:09", calls: [{ at: down-platform, depart: "08:12" }] }
    leaves: { to: norbeck }
  - id: 9P17
    name: Up pick-up goods, for Westcote yard
    offeredAs: stopping-freight
    stock: pick-up
    enters: { from: norbeck, at: "08:02" }
    through:
      - {
          box: westcote,
          calls:
            [
              { at: up-neck, reverse: true },
              { at: shed-road, arrive: "08:11", depart: "08:33", reverse: true },
            ],
        }
      - { box: hollin-bridge, due: "08:37", passes: "08:39:30" }
      - { box: stainby, due: "08:42", passes: "08:44:30" }
    leaves: { to: aldersyke }
  - id: 2K19
    name: Through train off the branch
    offeredAs: branch
    stock: local
    enters: { from: kelderby, at: "08:11" }
    through:
      - { box: hollin-bridge, calls: [{ at: up-platform, depart: "08:15" }] }
      - { box: stainby, due: "08:16:30", calls: [{ at: up-platform, depart: "08:19:30" }] }
    leaves: { to: aldersyke }
  - id: 1S20
    name: Down express
    stock: express
    enters: { from: aldersyke, at: "08:14" }
    through:
      - { box: stainby, passes: "08:15" }
      - { box: hollin-bridge, due: "08:16", passes: "08:17:30" }
      - { box: westcote, due: "08:18:30", passes: "08:20" }
    leaves: { to: norbeck }
  - id: 2B21
    name: Up stopping train
    stock: local
    enters: { from: norbeck, at: "08:16" }
    through:
      - { box: westcote, calls: [{ at: up-platform, depart: "08:19" }] }
      - { box: hollin-bridge, due: "08:21", calls: [{ at: up-platform, depart: "08:23:30" }] }
      - { box: stainby, due: "08:25", calls: [{ at: up-platform, depart: "08:28" }] }
    leaves: { to: aldersyke }
  - id: 2B22
    name: Down stopping train
    stock: local
    enters: { from: aldersyke, at: "08:21" }
    through:
      - { box: stainby, calls: [{ at: down-platform, depart: "08:24" }] }
      - { box: hollin-bridge, due: "08:25:30", calls: [{ at: down-platform, depart: "08:28:30" }] }
      - { box: westcote, due: "08:30", calls: [{ at: down-platform, depart: "08:33" }] }
    leaves: { to: norbeck }
  - id: 9K24
    name: Down goods for the branch
    stock: goods
    enters: { from: aldersyke, at: "08:31" }
    through:
      - { box: stainby, passes: "08:33:30" }
      - { box: hollin-bridge, due: "08:36", passes: "08:39" }
    leaves: { to: kelderby }
  - id: 1S26
    name: Down express
    stock: express
    enters: { from: aldersyke, at: "08:43" }
    through:
      - { box: stainby, passes: "08:44" }
      - { box: hollin-bridge, due: "08:45", passes: "08:46:30" }
      - { box: westcote, due: "08:47:30", passes: "08:49" }
    leaves: { to: norbeck }
  - id: 1M27
    name: Up express
    stock: express
    enters: { from: norbeck, at: "08:46" }
    through:
      - { box: westcote, passes: "08:47" }
      - { box: hollin-bridge, due: "08:48:30", passes: "08:49:30" }
      - { box: stainby, due: "08:51", passes: "08:52" }
    leaves: { to: aldersyke }
