# Yards run in the Down direction, from Aldersyke towards Hollin Bridge.
format: 1
id: stainby
name: Stainby
summary: >-
  A wayside station in the late 1950s, with eight levers and no points. The simplest box, with only
  the bells, the block and three signals each way.
assumed:
  - Stainby is invented for teaching. Its plan and locking follow ordinary British practice.
  - It has more track circuits and electric locks than most boxes of its size had.
  - The arms and train labels on the diagram are training aids. An arm with no repeater follows its lever.
  - Four-character train numbers came later, and are used only to tell trains apart.
instructions:
  - Down trains run left to right, and use levers 1 to 3. Up trains run right to left, and use 6 to 8.
  - Answer every bell by repeating it. To refuse a train, leave its offer unanswered.
  - Accept a train only if the line is clear for a quarter of a mile beyond your home signal. That takes in the platform.
  - Levers 3 and 6 have a white band. Each needs Line Clear from the box ahead, which frees it for one pull.
  - Pull the home signal, then the starting signal, and the distant last. The locking allows no other order.
  - If the starting signal is on, keep the home signal on until the train has nearly stopped at it.
  - Semaphores do not go back by themselves. Put each back once the whole train has passed it, distant first.
  - Each platform lies beyond the box, so every train shows you its tail lamp before it stops. Look for it.
  - Do not send Train out of Section (2-1) for a stopping train until it has left the platform and passed the starting signal.
  - Levers 4 and 5 put detonators on the rail outside the box. Use them only to stop a train in an emergency.
  - The line falls at 1 in 300 from Hollin Bridge, so an Up goods is slow to stop.

bells: { era: 1960 }
blockSwitch: true
neighbours:
  aldersyke: { name: Aldersyke, block: absolute, homeNormal: [2, 1], welwyn: T1 }
  hollin-bridge: { name: Hollin Bridge, block: absolute, homeNormal: [7, 8], welwyn: T4 }

speed: 60
gradients: { 0: 500, 1500: 0, 2100: 300 }

lines:
  down-main:
    name: Down Main
    running: down
    start: { at: 0, neighbour: aldersyke }
    end: { at: 3650, neighbour: hollin-bridge }
    draw: { 0: 115 }
    tracks: { 1310: T1, 1560: T2, 2030: T3, 2330: none }
  up-main:
    name: Up Main
    running: up
    start: { at: 0, neighbour: aldersyke }
    end: { at: 3650, neighbour: hollin-bridge }
    draw: { 0: 171 }
    tracks: { 1270: T6, 1570: T5, 2040: T4, 2290: none }

# Each starting signal is 470 yd beyond its home signal, so the clearing points are within station limits.
signals:
  1: { line: down-main, at: 500, kind: distant, head: semaphore, sighting: 400, repeated: true }
  2: { line: down-main, at: 1560, head: semaphore, sighting: 400 }
  3: { line: down-main, at: 2030, head: semaphore }
  6: { line: up-main, at: 1570, head: semaphore }
  7: { line: up-main, at: 2040, head: semaphore, sighting: 400 }
  8: { line: up-main, at: 3150, kind: distant, head: semaphore, sighting: 400, repeated: true }

places: # staggered, with the box between them
  down-platform: { name: Down platform, station: Stainby, line: down-main, from: 1810, to: 2015 }
  up-platform: { name: Up platform, station: Stainby, line: up-main, from: 1585, to: 1790 }

detonators:
  4: { line: down-main, at: 1765 }
  5: { line: up-main, at: 1840 }

# Nothing locks one line against the other, so every signal can be left off while the box is closed.
levers:
  1: { name: Down Distant, signal: 1, releasedBy: [2, 3] }
  2: { name: Down Home, signal: 2, sequential: 3, tracksClear: T2 }
  3: { name: Down Starting, signal: 3, lineClear: hollin-bridge, tracksClear: T3 }
  4: { name: Down Detonators, detonators: 4 }
  5: { name: Up Detonators, detonators: 5 }
  6: { name: Up Starting, signal: 6, lineClear: aldersyke, tracksClear: T6 }
  7: { name: Up Home, signal: 7, sequential: 6, tracksClear: T5 }
  8: { name: Up Distant, signal: 8, releasedBy: [7, 6] }

stock: # all figures assumed, and the same as at Hollin Bridge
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
  goods:
    vehicles:
      [*engine, { kind: wagon, count: 24, feet: 20, wheelbase: 10 }, { kind: van, feet: 24, wheelbase: 16 }]
    mph: 28
    acceleration: 0.11
    fullPowerMph: 14
    serviceBrake: 0.2
    emergencyBrake: 0.24
    buildUp: 6

look:
  wall: "#4b4632"
  casing: "#7c5426"
  paper: "#f3e7c4"
  tracks: ["#b66a43", "#5580b3", "#55975f"]
  lowerQuadrant: true
window: { at: 1800, reach: 350, hidden: [{ by: bridge, from: 2100, to: 2110 }] }

diagram:
  size: [880, 244]
  columns: { 0: 20, 500: 80, 1270: 165, 1560: 260, 2040: 620, 2330: 715, 3150: 800, 3650: 860 }
  box: [440, 220]
  platforms: [[456, 91, 124, 13], [300, 182, 124, 13]]
  labels:
    - { text: ALDERSYKE, at: [20, 56], align: left }
    - { text: DOWN MAIN, at: [20, 131], align: left }
    - { text: UP MAIN, at: [20, 188], align: left }
    - { text: HOLLIN BRIDGE, at: [860, 56], align: right }
