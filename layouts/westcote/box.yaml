# Yards run in the Down direction, from Hollin Bridge towards Norbeck.
format: 1
id: westcote
name: Westcote
summary: >-
  A market town in the late 1950s, with 24 levers, a goods loop and a yard. Keep the goods trains out of
  the way of the expresses.
assumed:
  - Westcote is invented for teaching. Its plan and locking follow ordinary British practice.
  - It has more track circuits and electric locks than most boxes of its size had.
  - The box works the points between the two yard roads. In most yards a shunter worked them by hand.
  - The arms and train labels on the diagram are training aids. An arm with no repeater follows its lever.
  - Four-character train numbers came later, and are used only to tell trains apart.
instructions:
  - Down trains run left to right, Up trains right to left.
  - Accept a train only if the line is clear for a quarter of a mile beyond signal 2 or 23, and keep it clear.
  - The Down clearing point is short of signal 3, so you may accept from Hollin Bridge while the loop points are in use.
  - The Up clearing point takes in the crossover and the platform, but not the yard points.
  - Levers 5 and 21 have a white band. Each needs Line Clear from the box ahead, which frees it for one pull.
  - Set points first, then the facing point lock, then stop signals in running order, and the distant last.
  - If the next signal is on, keep a stop signal on until the train has nearly stopped at it.
  - To loop a goods, reverse 8 and bolt it with 7, then pull 2 and 6 as the train comes up to each. Put all back once its tail lamp is inside.
  - The loop holds one train of up to 330 yards, at 15 mph. It is not for passenger trains, for its outlet has no facing point lock.
  - Keep 8, 9 and 14 normal when they are not in use. Each works trap points, which turn a runaway from the main line.
  - To shunt an Up train, let it draw forward to 21, put 22 and 23 back, then set it back with disc 12 or 13.
  - A train from the yard for Norbeck draws out to 21, runs back through the Up platform by disc 11, and then crosses by 19 and disc 18.
  - The yard roads have no track circuits. Look before you set a train back into one.
  - Block back to Norbeck (2-4) before crossing a train to the Up platform, or setting one back into it.
  - The line falls at 1 in 220 from Norbeck, so an Up goods is slow to stop.

bells: { era: 1960 }
neighbours:
  hollin-bridge: { name: Hollin Bridge, block: absolute, homeNormal: [2, 1], welwyn: T1, busy: 0.15 }
  norbeck: { name: Norbeck, block: absolute, homeNormal: [23, 24], welwyn: T11, busy: 0.15 }

speed: 60
gradients: { 0: 400, 1950: 0, 2750: 220 }

lines:
  down-main:
    name: Down Main
    running: down
    start: { at: 0, neighbour: hollin-bridge }
    end: { at: 4350, neighbour: norbeck }
    draw: { 0: 150 }
    tracks: { 1300: T1, 1550: T2, 2000: T3, 2110: T4, 2450: T5, 2650: T6, 2950: T7, 3250: none }
  up-main:
    name: Up Main
    running: up
    start: { at: 0, neighbour: hollin-bridge }
    end: { at: 4350, neighbour: norbeck }
    draw: { 0: 210 }
    tracks: { 1450: T16, 1750: T15, 2065: T14, 2215: T13, 2545: T12, 2700: T11, 2950: none }
  down-loop:
    name: Down Goods Loop
    running: down
    start: { at: 2040 } # a spur at each end traps anything that runs away
    end: { at: 2530 }
    speeds: { 2040: 15 }
    draw: { 2040: 88 }
    tracks: { 2040: T3, 2110: T8, 2450: T5 }
  loop-inlet:
    running: down
    start: { at: 2020, points: 8, on: down-main }
    end: { at: 2080, points: 8, on: down-loop }
    speeds: { 2020: 15 }
    tracks: { 2020: T3 }
  loop-outlet:
    running: down
    start: { at: 2470, points: 9, on: down-loop }
    end: { at: 2530, points: 9, on: down-main }
    speeds: { 2470: 15 }
    tracks: { 2470: T5 }
  crossover:
    start: { at: 2560, points: 19, on: up-main }
    end: { at: 2630, points: 19, on: down-main }
    speeds: { 2560: 15 }
    tracks: { 2560: T12, 2595: T5 }
  yard-connection:
    start: { at: 2080, points: 14, on: up-main }
    end: { at: 2140, points: 14, on: shed-road }
    speeds: { 2080: 10 }
    tracks: { 2080: T14 }
  shed-road:
    name: Shed Road
    start: { at: 2090 } # the spur is the trap for both roads
    end: { at: 2500 }
    speeds: { 2090: 10 }
    draw: { 2090: 278 }
    tracks: { 2090: T14, 2230: none }
  coal-road:
    name: Coal Road
    start: { at: 2165, points: 15, on: shed-road }
    end: { at: 2500 }
    speeds: { 2165: 10 }
    draw: { 2215: 322 }
    tracks: { 2165: T14, 2230: none }

points: # all within 350 yd of the box, which is as far as rodding may reach
  8: { worked: rodding, barFeet: 50 }
  9: { worked: rodding }
  14: { worked: rodding }
  15: { worked: rodding }
  19: { worked: rodding }

signals:
  1: { line: down-main, at: 500, kind: distant, head: semaphore, sighting: 400, repeated: true }
  2: { line: down-main, at: 1550, head: semaphore, sighting: 400, repeated: true }
  3: { line: down-main, at: 2000, head: semaphore }
  4: { line: down-main, at: 2450, head: semaphore }
  5: { line: down-main, at: 2950, head: semaphore, repeated: true }
  6: { line: down-main, at: 2000, head: semaphore }
  10: { line: down-loop, at: 2450, head: semaphore }
  11: { line: up-main, at: 2065, facing: down, kind: shunt, head: semaphore }
  12: { line: up-main, at: 2065, facing: down, kind: shunt, head: semaphore }
  13: { line: up-main, at: 2065, facing: down, kind: shunt, head: semaphore }
  16: { line: shed-road, at: 2230, facing: up, kind: shunt, head: semaphore }
  17: { line: coal-road, at: 2230, facing: up, kind: shunt, head: semaphore }
  18: { line: up-main, at: 2545, facing: down, kind: shunt, head: semaphore }
  20: { line: down-main, at: 2650, facing: up, kind: shunt, head: semaphore }
  21: { line: up-main, at: 1750, head: semaphore, repeated: true }
  22: { line: up-main, at: 2215, head: semaphore }
  23: { line: up-main, at: 2700, head: semaphore, sighting: 400 }
  24: { line: up-main, at: 3850, kind: distant, head: semaphore, sighting: 400, repeated: true }

places:
  down-platform: { name: Down platform, station: Westcote, line: down-main, from: 2230, to: 2435 }
  up-platform: { name: Up platform, station: Westcote, line: up-main, from: 2230, to: 2435 }
  down-loop: { name: Down Goods Loop, kind: standage, line: down-loop, from: 2115, to: 2445 }
  down-neck: { name: Down Main beyond the crossover, kind: standage, line: down-main, from: 2655, to: 2935 }
  up-neck: { name: Up Main beyond the yard, kind: standage, line: up-main, from: 1765, to: 2060 }
  shed-road: { name: Shed Road, kind: standage, line: shed-road, from: 2235, to: 2495 }
  coal-road: { name: Coal Road, kind: standage, line: coal-road, from: 2235, to: 2495 }

routes: # which way each junction arm and disc reads
  - { from: 3, to: 4 }
  - { from: 6, to: 10 }
  - { from: 10, to: 5 }
  - { from: 11, to: 18 }
  - { from: 12, to: shed-road }
  - { from: 13, to: coal-road }
  - { from: 16, to: 21 }
  - { from: 17, to: 21 }
  - { from: 18, to: 5 }
  - { from: 20, to: 22 }

# Homes 3 and 23 also lock the points just beyond the next signal, in case a train overruns it.
levers:
  1: { name: Down Distant, signal: 1, releasedBy: [2, 3, 4, 5] }
  2: { name: Down Outer Home, signal: 2, sequential: [3, 6], tracksClear: T2 }
  3:
    {
      name: Down Inner Home,
      signal: 3,
      releasedBy: 7,
      locks: [8, 9, 19],
      sequential: 4,
      tracksClear: [T3, T4],
    }
  4: { name: Down Starting, signal: 4, locks: [9, 19], sequential: 5, tracksClear: [T5, T6] }
  5: { name: Down Advanced Starting, signal: 5, lineClear: norbeck, tracksClear: T7 }
  6: { name: Down Inner Home to Loop, signal: 6, releasedBy: [8, 7], sequential: 10, tracksClear: [T3, T8] }
  7: { name: Facing Point Lock for 8, bolts: 8, tracksClear: T3 }
  8: { name: Loop Inlet Points, points: 8 }
  9: { name: Loop Outlet Points, points: 9, locks: 19 }
  10: { name: Loop Starting, signal: 10, releasedBy: 9, sequential: 5, tracksClear: [T5, T6] }
  11:
    {
      name: "Disc, Set Back along Up Main",
      signal: 11,
      locks: [14, 19, 21, 22, 23],
      tracksClear: [T14, T13, T12],
    }
  12:
    { name: "Disc, Up Main to Shed Road", signal: 12, releasedBy: 14, locks: [15, 16, 21], tracksClear: T14 }
  13:
    {
      name: "Disc, Up Main to Coal Road",
      signal: 13,
      releasedBy: [14, 15],
      locks: [17, 21],
      tracksClear: T14,
    }
  14: { name: Yard Connection, points: 14 }
  15: { name: Coal Road Points, points: 15 }
  16:
    {
      name: "Disc, Shed Road to Up Main",
      signal: 16,
      releasedBy: 14,
      locks: 15,
      sequential: 21,
      tracksClear: [T14, T15],
    }
  17:
    {
      name: "Disc, Coal Road to Up Main",
      signal: 17,
      releasedBy: [14, 15],
      sequential: 21,
      tracksClear: [T14, T15],
    }
  18:
    {
      name: "Disc, Up Main to Down Main",
      signal: 18,
      releasedBy: 19,
      locks: [20, 22],
      sequential: 5,
      tracksClear: [T12, T5, T6],
    }
  19: { name: Crossover, points: 19 }
  20:
    {
      name: "Disc, Down Main to Up Main",
      signal: 20,
      releasedBy: 19,
      locks: 5,
      sequential: 22,
      tracksClear: [T5, T12, T13],
    }
  21: { name: Up Advanced Starting, signal: 21, lineClear: hollin-bridge, tracksClear: T16 }
  22: { name: Up Starting, signal: 22, locks: 14, sequential: 21, tracksClear: [T14, T15] }
  23: { name: Up Home, signal: 23, locks: [19, 14], sequential: 22, tracksClear: [T12, T13, T14] }
  24: { name: Up Distant, signal: 24, releasedBy: [23, 22, 21] }

stock: # all figures assumed
  local:
    vehicles:
      - &tank { kind: steam, feet: 44, wheelbase: 34, axles: 6 }
      - &coach { kind: coach, count: 3, feet: 60, bogieCentres: 40, wheelbase: 9 }
    mph: 55
    acceleration: 0.3
    fullPowerMph: 22
    serviceBrake: 0.55
    emergencyBrake: 0.7
    buildUp: 4
  express:
    vehicles:
      - &engine { kind: steam, feet: 64, bogieCentres: 32, wheelbase: 22, axles: 4 }
      - { <<: *coach, count: 9 }
    mph: 75
    acceleration: 0.2
    fullPowerMph: 28
    serviceBrake: 0.55
    emergencyBrake: 0.7
    buildUp: 5
  parcels:
    vehicles: [*engine, { kind: van, count: 6, feet: 36, wheelbase: 21 }]
    mph: 50
    acceleration: 0.26
    fullPowerMph: 22
    serviceBrake: 0.5
    emergencyBrake: 0.65
    buildUp: 5
  railcar:
    vehicles: [{ kind: unit, count: 2, feet: 60, bogieCentres: 40, wheelbase: 8.5 }]
    mph: 60
    acceleration: 0.45
    fullPowerMph: 20
    serviceBrake: 0.65
    emergencyBrake: 0.8
    buildUp: 3
  goods: &goods
    vehicles:
      [
        *engine,
        &wagon { kind: wagon, count: 24, feet: 20, wheelbase: 10 },
        &brake-van { kind: van, feet: 24, wheelbase: 16 },
      ]
    mph: 28
    acceleration: 0.11
    fullPowerMph: 14
    serviceBrake: 0.2
    emergencyBrake: 0.24
    buildUp: 6
  pick-up:
    <<: *goods
    vehicles: [*tank, { <<: *wagon, count: 10 }, *brake-van]
    acceleration: 0.18
    serviceBrake: 0.26
    emergencyBrake: 0.3

look: { wall: "#33424d", casing: "#4f2c1c", paper: "#eeeadb", landscape: suburb }
window: { at: 2290, hidden: [{ by: bridge, from: 1900, to: 1914 }] }

diagram:
  size: [1080, 360]
  columns:
    {
      0: 20,
      500: 62,
      1300: 96,
      1450: 116,
      1550: 142,
      1750: 172,
      2000: 300,
      2020: 322,
      2065: 380,
      2080: 392,
      2140: 440,
      2165: 462,
      2215: 504,
      2230: 520,
      2435: 660,
      2450: 684,
      2470: 706,
      2530: 766,
      2545: 780,
      2560: 808,
      2630: 856,
      2650: 880,
      2700: 910,
      2950: 965,
      3250: 1005,
      3850: 1020,
      4350: 1060,
    }
  box: [562, 249]
  platforms: [[524, 126, 126, 13], [540, 221, 120, 13]]
  labels:
    - { text: HOLLIN BRIDGE, at: [20, 80], align: left }
    - { text: DOWN MAIN, at: [20, 166], align: left }
    - { text: UP MAIN, at: [20, 227], align: left }
    - { text: NORBECK, at: [1060, 80], align: right }
    - { text: DOWN GOODS LOOP, at: [516, 68] }
    - { text: SHED ROAD, at: [750, 279], align: left }
    - { text: COAL ROAD, at: [750, 323], align: left }
