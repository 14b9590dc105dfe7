format: 1
box: westcote
name: Market day
summary: A goods to loop for an express, the pick-up to shunt into the yard and a railcar to turn back.
order: 1.2
briefing:
  - Hollin Bridge will offer a Down stopping train. Accept it, offer it on to Norbeck, then pull 2, 7, 3, 4, 5 and 1.
  - The Down goods behind it must wait in the loop for an express. Put 7 back, pull 8 and 7, then 2 and 6 as it comes up to each. It leaves by 9 and 10.
  - The Up pick-up goods has wagons for the Shed Road. Let it draw forward to 21, put 22 and 23 back, then pull 14 and 12.
  - The market railcar ends its journey here, and crosses to the Up platform by 19 and 20. Block back to Norbeck first.
start: "11:00"
end: "12:10"
lateness: 120

trains:
  - id: 2B30
    name: Down stopping train
    stock: local
    enters: { from: hollin-bridge, at: "11:01:40" }
    calls: [{ at: down-platform, depart: "11:05" }]
    lateness: 0
    leaves: { to: norbeck }
  - id: 1M31
    name: Up express
    stock: express
    enters: { from: norbeck, at: "11:06" }
    passes: "11:07"
    leaves: { to: hollin-bridge }
  - id: 9T32
    name: Down goods, to be looped
    stock: goods
    enters: { from: hollin-bridge, at: "11:08" }
    calls: [{ at: down-loop, arrive: "11:13", depart: "11:22" }]
    leaves: { to: norbeck }
  - id: 9P33
    name: Up pick-up goods, for the yard
    stock: pick-up
    enters: { from: norbeck, at: "11:13" }
    calls:
      - { at: up-neck, reverse: true }
      - { at: shed-road, arrive: "11:22", depart: "11:50", reverse: true }
    offeredAs: stopping-freight
    leaves: { to: hollin-bridge }
  - id: 1S34
    name: Down express
    stock: express
    enters: { from: hollin-bridge, at: "11:17" }
    passes: "11:18:30"
    leaves: { to: norbeck }
  - id: 2B35
    name: Up stopping train
    stock: local
    enters: { from: norbeck, at: "11:25" }
    calls: [{ at: up-platform, depart: "11:28" }]
    leaves: { to: hollin-bridge }
  - id: 2B36
    name: Market railcar, terminating
    stock: railcar
    enters: { from: hollin-bridge, at: "11:30" }
    calls:
      - { at: down-platform, arrive: "11:32" }
      - { at: down-neck, reverse: true, dwell: 45 }
      - { at: up-platform, dwell: 0 }
    forms: 2B37
  - id: 2B37
    name: Market railcar to Hollin Bridge
    calls: [{ at: up-platform, depart: "11:39" }]
    leaves: { to: hollin-bridge }
  - id: 3P38
    name: Down parcels
    stock: parcels
    enters: { from: hollin-bridge, at: "11:39" }
    calls: [{ at: down-platform, depart: "11:44", dwell: 120 }]
    leaves: { to: norbeck }
  - id: 1M39
    name: Up express
    stock: express
    enters: { from: norbeck, at: "11:45" }
    passes: "11:46"
    leaves: { to: hollin-bridge }
  - id: 2B40
    name: Down stopping train
    stock: local
    enters: { from: hollin-bridge, at: "11:52" }
    calls: [{ at: down-platform, depart: "11:55" }]
    leaves: { to: norbeck }
  - id: 2B41
    name: Up stopping train
    stock: local
    enters: { from: norbeck, at: "11:58" }
    calls: [{ at: up-platform, depart: "12:01" }]
    leaves: { to: hollin-bridge }
