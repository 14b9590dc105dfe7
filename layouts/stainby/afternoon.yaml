format: 1
box: stainby
name: Afternoon turn
summary: One train at a time to begin with, and then one each way at once.
order: 1.1
briefing:
  - Aldersyke will offer a Down stopping train. Accept it, offer it on to Hollin Bridge, then pull 2, 3 and 1.
  - Up trains come from Hollin Bridge and go on to Aldersyke. For those, pull 7, 6 and 8.
  - As each train passes, ring it on, look for its tail lamp and put your signals back. Then clear the section behind it.
  - Later, trains will come both ways at once. Finish with one bell before you answer the other.
start: "14:00"
end: "15:05"
lateness: 60

trains:
  - id: 2B40
    name: Down stopping train
    stock: local
    enters: { from: aldersyke, at: "14:02" }
    calls: [{ at: down-platform, depart: "14:05" }]
    lateness: 0
    leaves: { to: hollin-bridge }
  - id: 2B41
    name: Up stopping train
    stock: local
    enters: { from: hollin-bridge, at: "14:08" }
    calls: [{ at: up-platform, depart: "14:11" }]
    leaves: { to: aldersyke }
  - id: 1S42
    name: Down express
    stock: express
    enters: { from: aldersyke, at: "14:14" }
    passes: "14:15"
    leaves: { to: hollin-bridge }
  - id: 9T43
    name: Up goods
    stock: goods
    enters: { from: hollin-bridge, at: "14:19" }
    passes: "14:22"
    leaves: { to: aldersyke }
  - id: 3P44
    name: Down parcels
    stock: parcels
    enters: { from: aldersyke, at: "14:25" }
    calls: [{ at: down-platform, depart: "14:29", dwell: 90 }]
    leaves: { to: hollin-bridge }
  - id: 1M45
    name: Up express
    stock: express
    enters: { from: hollin-bridge, at: "14:31" }
    passes: "14:32"
    leaves: { to: aldersyke }
  - id: 9T46
    name: Down goods
    stock: goods
    enters: { from: aldersyke, at: "14:36" }
    passes: "14:39"
    leaves: { to: hollin-bridge }
  - id: 2B47
    name: Up railcar
    stock: railcar
    enters: { from: hollin-bridge, at: "14:39" }
    calls: [{ at: up-platform, depart: "14:42" }]
    leaves: { to: aldersyke }
  - id: 2B48
    name: Down stopping train
    stock: local
    enters: { from: aldersyke, at: "14:47" }
    calls: [{ at: down-platform, depart: "14:50" }]
    leaves: { to: hollin-bridge }
  - id: 1M49
    name: Up express
    stock: express
    enters: { from: hollin-bridge, at: "14:48" }
    passes: "14:49"
    leaves: { to: aldersyke }
  - id: 1S50
    name: Down express
    stock: express
    enters: { from: aldersyke, at: "14:57" }
    passes: "14:58"
    leaves: { to: hollin-bridge }
