format: 1
railway: stainby-line
name: An evening with Stainby closed
summary: Stainby switches out for half an hour, and Hollin Bridge works straight through to Aldersyke.
order: 2
briefing:
  - Stainby closes from 20:18 to 20:50, as soon as nothing is signalled there.
  - To close it, ring 7-5-5 each way, turn the block switch out, and then clear the signals for both lines.
  - To open it, turn the switch in with nothing signalled, put the signals back, and ring 5-5-5 each way.
  - While it is closed, the Stainby bell and instrument at Hollin Bridge work to Aldersyke, and trains take longer in the section.
start: "20:00"
end: "21:15"
lateness: 60
switchedOut:
  - { box: stainby, between: ["20:18", "20:50"] }

trains:
  - id: 2B70
    name: Down stopping train
    stock: local
    enters: { from: aldersyke, at: "20:02" }
    through:
      - { box: stainby, calls: [{ at: down-platform, depart: "20:05" }] }
      - { box: hollin-bridge, due: "20:06:30", calls: [{ at: down-platform, depart: "20:09:30" }] }
      - { box: westcote, due: "20:11", calls: [{ at: down-platform, depart: "20:14" }] }
    leaves: { to: norbeck }
  - id: 1M71
    name: Up express
    stock: express
    enters: { from: norbeck, at: "20:05" }
    through:
      - { box: westcote, passes: "20:06" }
      - { box: hollin-bridge, due: "20:07:30", passes: "20:08:30" }
      - { box: stainby, due: "20:10", passes: "20:11" }
    leaves: { to: aldersyke }
  - id: 1S72
    name: Down express
    stock: express
    enters: { from: aldersyke, at: "20:24" }
    through:
      - { box: stainby, passes: "20:25" }
      - { box: hollin-bridge, due: "20:26", passes: "20:27:30" }
      - { box: westcote, due: "20:28:30", passes: "20:30" }
    leaves: { to: norbeck }
  - id: 2B73
    name: Up stopping train
    stock: local
    enters: { from: norbeck, at: "20:26" }
    through:
      - { box: westcote, calls: [{ at: up-platform, depart: "20:29" }] }
      - { box: hollin-bridge, due: "20:31", calls: [{ at: up-platform, depart: "20:33:30" }] }
      - { box: stainby, due: "20:35", calls: [{ at: up-platform, depart: "20:38" }] }
    leaves: { to: aldersyke }
  - id: 2B74
    name: Down stopping train
    stock: local
    enters: { from: aldersyke, at: "20:34" }
    through:
      - { box: stainby, calls: [{ at: down-platform, depart: "20:37" }] }
      - { box: hollin-bridge, due: "20:38:30", calls: [{ at: down-platform, depart: "20:41:30" }] }
      - { box: westcote, due: "20:43", calls: [{ at: down-platform, depart: "20:46" }] }
    leaves: { to: norbeck }
  - id: 1M75
    name: Up express
    stock: express
    enters: { from: norbeck, at: "20:58" }
    through:
      - { box: westcote, passes: "20:59" }
      - { box: hollin-bridge, due: "21:00:30", passes: "21:01:30" }
      - { box: stainby, due: "21:03", passes: "21:04" }
    leaves: { to: aldersyke }
  - id: 1S76
    name: Down express
    stock: express
    enters: { from: aldersyke, at: "21:00" }
    through:
      - { box: stainby, passes: "21:01" }
      - { box: hollin-bridge, due: "21:02", passes: "21:03:30" }
      - { box: westcote, due: "21:04:30", passes: "21:06" }
    leaves: { to: norbeck }
