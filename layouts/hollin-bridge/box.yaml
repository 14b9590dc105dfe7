# Yards run in the Down direction, from Stainby towards Westcote.
format: 1
id: hollin-bridge
name: Hollin Bridge
summary: >-
  A country junction in the late 1950s, with 22 levers, semaphore signals, a branch to Kelderby and a
  refuge siding. The place to start.
assumed:
  - Hollin Bridge is invented for teaching. Its plan and locking follow ordinary British practice.
  - It has more track circuits and electric locks than most boxes of its size had.
  - The arms and train labels on the diagram are training aids. An arm with no repeater follows its lever.
  - Four-character train numbers came later, and are used only to tell trains apart.
instructions:
  - Down trains run left to right, Up trains right to left.
  - Answer every bell by repeating it. To refuse a train, leave its offer unanswered.
  - Accept a train only if the line is clear for a quarter of a mile beyond your home signal, and keep it clear.
  - Levers 4, 6 and 18 have a white band. Each needs Line Clear from the box ahead, which frees it for one pull.
  - If the next signal is on, keep a stop signal on until the train has nearly stopped at it.
  - Set points first, then the facing point lock, then stop signals in running order, and the distant last.
  - A lever's plate lists the levers to pull before it.
  - Semaphores do not go back by themselves. Put each back once the whole train has passed it, distant first.
  - Nothing stops you putting a signal back in front of a moving train, or moving the points after that. Don't.
  - To shunt an Up train, let it draw forward to 18, put 19 back, then set it back with disc 10 or 14.
  - Block back to Stainby (2-4) before crossing a train to the Down platform.

bells: { era: 1960 }
neighbours:
  stainby: { name: Stainby, block: absolute, homeNormal: [2, 1], welwyn: T1, busy: 0.15 }
  kelderby: { name: Kelderby, block: absolute, homeNormal: 20, welwyn: T11, busy: 0.15 }
  westcote: { name: Westcote, block: absolute, homeNormal: [21, 22], welwyn: T12 }

speed: 60
gradients: { 0: 300, 1000: 0, 2200: 400 }

lines:
  down-main:
    name: Down Main
    running: down
    start: { at: -300, neighbour: stainby }
    end: { at: 3800, neighbour: westcote }
    draw: { -300: 170 }
    tracks: { 1150: T1, 1400: T2, 1540: T3, 1800: T4, 2008: T5, 2080: T6, 2400: T7, 2700: none }
  up-main:
    name: Up Main
    running: up
    start: { at: -300, neighbour: stainby }
    end: { at: 3800, neighbour: westcote }
    draw: { -300: 215 }
    tracks: { 750: T17, 1050: T16, 1425: T15, 1560: T14, 1900: T13, 2200: T12, 2450: none }
  down-branch:
    name: Down Branch
    running: down
    start: { at: 1980, points: 12, on: down-main }
    end: { at: 3800, neighbour: kelderby }
    speeds: { 1980: 25, 2080: 45 }
    draw: { 2080: 60 }
    tracks: { 1980: T4, 2080: T8, 2400: T9, 2700: none }
  up-branch:
    name: Up Branch
    running: up
    start: { at: 1980, points: 13, on: up-main }
    end: { at: 3800, neighbour: kelderby }
    speeds: { 1980: 25, 2080: 45 }
    draw: { 2080: 105 }
    tracks: { 1980: T13, 2008: T5, 2200: T11, 2450: none }
  crossover:
    start: { at: 1440, points: 9, on: up-main }
    end: { at: 1510, points: 9, on: down-main }
    speeds: { 1440: 15 }
    tracks: { 1440: T15, 1475: T2 }
  siding-connection:
    start: { at: 1480, points: 15, on: up-main }
    end: { at: 1540, points: 15, on: siding }
    speeds: { 1480: 10 }
    tracks: { 1480: T15 }
  siding:
    name: Up Siding
    start: { at: 1470 } # a short spur traps anything that runs away
    end: { at: 1950 }
    speeds: { 1470: 10 }
    gradients: { 0: 0 }
    draw: { 1470: 285 }
    tracks: { 1470: T15, 1560: T18 }

points:
  9: { worked: rodding }
  12: { worked: rodding, barFeet: 50 }
  13: { worked: rodding, lockedBy: [T13, T5] }
  15: { worked: rodding }

diamonds:
  - { at: 2021, lines: [down-main, up-branch], fouls: 13 }

signals:
  1: { line: down-main, at: 250, kind: distant, head: semaphore, sighting: 400, repeated: true }
  2: { line: down-main, at: 1400, head: semaphore, sighting: 400 }
  3: { line: down-main, at: 1800, head: semaphore }
  4: { line: down-main, at: 2400, head: semaphore, repeated: true }
  5: { line: down-main, at: 1800, head: semaphore }
  6: { line: down-branch, at: 2400, head: semaphore, repeated: true }
  8: { line: down-main, at: 1540, facing: up, kind: shunt, head: semaphore }
  10: { line: up-main, at: 1425, facing: down, kind: shunt, head: semaphore }
  14: { line: up-main, at: 1425, facing: down, kind: shunt, head: semaphore }
  16: { line: siding, at: 1560, facing: up, kind: shunt, head: semaphore }
  18: { line: up-main, at: 1050, head: semaphore, repeated: true }
  19: { line: up-main, at: 1560, head: semaphore }
  20: { line: up-branch, at: 2200, head: semaphore }
  21: { line: up-main, at: 2200, head: semaphore, sighting: 400 }
  22: { line: up-main, at: 3300, kind: distant, head: semaphore, sighting: 400, repeated: true }
  Fixed: { line: up-branch, at: 3100, kind: distant, head: semaphore, worked: fixed }

places:
  down-platform: { name: Down platform, station: Hollin Bridge, line: down-main, from: 1580, to: 1785 }
  up-platform: { name: Up platform, station: Hollin Bridge, line: up-main, from: 1575, to: 1785 }
  up-neck: { name: Up Main behind the discs, kind: standage, line: up-main, from: 1065, to: 1420 }
  siding: { name: Up Siding, kind: standage, line: siding, from: 1565, to: 1945 }

detonators:
  7: { line: down-main, at: 1850 }

routes: # which way each junction arm and disc reads
  - { from: 3, to: 4 }
  - { from: 5, to: 6 }
  - { from: 8, to: 18 }
  - { from: 10, to: 3 }
  - { from: 14, to: siding }
  - { from: 16, to: 18 }

levers:
  1: { name: Down Distant, signal: 1, releasedBy: [2, 3, 4] }
  2: { name: Down Home, signal: 2, locks: 9, sequential: [3, 5], tracksClear: [T2, T3] }
  3:
    {
      name: Down Main Starting,
      signal: 3,
      releasedBy: 11,
      locks: [12, 8],
      sequential: 4,
      tracksClear: [T4, T5, T6],
    }
  4: { name: Down Main Advanced Starting, signal: 4, lineClear: westcote, tracksClear: T7 }
  5:
    {
      name: Down Starting to Branch,
      signal: 5,
      releasedBy: [12, 11],
      locks: 8,
      sequential: 6,
      tracksClear: [T4, T8],
    }
  6: { name: Down Branch Advanced Starting, signal: 6, lineClear: kelderby, tracksClear: T9 }
  7: { name: Down Detonators, detonators: 7 }
  8:
    {
      name: "Disc, Down Main to Up Main",
      signal: 8,
      releasedBy: 9,
      locks: 10,
      sequential: 18,
      tracksClear: [T2, T15, T16],
    }
  9: { name: Crossover, points: 9, locks: 15 }
  10:
    {
      name: "Disc, Up Main to Down Main",
      signal: 10,
      releasedBy: 9,
      sequential: [3, 5],
      tracksClear: [T15, T2, T3],
    }
  11: { name: Facing Point Lock for 12, bolts: 12, tracksClear: T4 }
  12: { name: Down Junction Points, points: 12 }
  13: { name: Up Junction Points, points: 13, releasedBy: 12 }
  14: { name: "Disc, Up Main to Siding", signal: 14, releasedBy: 15, locks: 16, tracksClear: T15 }
  15: { name: Siding Points, points: 15 }
  16: { name: "Disc, Siding to Up Main", signal: 16, releasedBy: 15, sequential: 18, tracksClear: [T15, T16] }
  17: {}
  18: { name: Up Advanced Starting, signal: 18, lineClear: stainby, tracksClear: T17 }
  19: { name: Up Starting, signal: 19, locks: [9, 15], sequential: 18, tracksClear: [T15, T16] }
  20: { name: Up Branch Home, signal: 20, releasedBy: 13, sequential: 19, tracksClear: [T5, T13, T14] }
  21: { name: Up Main Home, signal: 21, locks: 13, sequential: 19, tracksClear: [T13, T14] }
  22: { name: Up Main Distant, signal: 22, releasedBy: [21, 19, 18] }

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
  goods:
    vehicles:
      [*engine, { kind: wagon, count: 24, feet: 20, wheelbase: 10 }, { kind: van, feet: 24, wheelbase: 16 }]
    mph: 28
    acceleration: 0.11
    fullPowerMph: 14
    serviceBrake: 0.2
    emergencyBrake: 0.24
    buildUp: 6
  light-engine:
    {
      vehicles: [*tank],
      mph: 45,
      acceleration: 0.6,
      fullPowerMph: 25,
      serviceBrake: 0.55,
      emergencyBrake: 0.7,
      buildUp: 2,
    }

window: { at: 1850, hidden: [{ by: bridge, from: 2120, to: 2135 }] }

diagram:
  size: [1080, 320]
  columns:
    {
      -300: 20,
      250: 70,
      750: 105,
      1050: 160,
      1150: 185,
      1400: 262,
      1425: 290,
      1440: 316,
      1480: 352,
      1510: 379,
      1540: 406,
      1560: 436,
      1575: 456,
      1785: 596,
      1800: 620,
      1900: 660,
      1980: 690,
      2080: 780,
      2200: 830,
      2400: 910,
      2450: 925,
      2700: 965,
      3100: 995,
      3300: 1010,
      3800: 1060,
    }
  box: [640, 250]
  platforms: [[450, 147, 84, 13], [470, 226, 126, 13]]
  labels:
    - { text: STAINBY, at: [20, 100], align: left }
    - { text: DOWN MAIN, at: [20, 180], align: left }
    - { text: UP MAIN, at: [20, 221], align: left }
    - { text: KELDERBY, at: [1060, 28], align: right }
    - { text: WESTCOTE, at: [1060, 296], align: right }
    - { text: UP SIDING, at: [740, 286] }
