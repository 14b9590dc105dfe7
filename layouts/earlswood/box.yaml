# Yards run in the Down direction from Redhill B box. A ¶ cites the report; whatever has none is assumed.
format: 1
id: earlswood
name: Earlswood
summary: >-
  A lever frame of 1976 working colour lights and motor points on the Brighton line, with Sykes lock and
  block to Redhill B.
source: >-
  Report on the Derailment that occurred on 12th February 1976 at Shortlands Junction (Department of
  Transport), paragraphs 34 to 43, which cover the derailment at Earlswood.
assumed:
  - >-
    From the report come signals CR28 and CR29, points 22 and 57, track circuits 23T, 24T and 25T, the
    distances round CR29, the 4-second points, the speed limits and the block to Redhill B.
  - Its diagram was not available. Every other signal, lever number, track circuit and lock is reconstructed, as is the Up side.
  - The approach control time, the back locks and the place of the Sykes treadle are assumed. So is the timetable.
  - The Sykes instrument is worked here as three positions. A real one had a plunger and a switch hook.
instructions:
  - Down trains run left to right. Only Redhill B is worked to by bell; the other lines have track circuit block.
  - Colour lights go back to danger by themselves. Put the lever back after each train, or it cannot clear again.
  - A junction signal's lever is caught on its back lock until the train is through. Finish the stroke afterwards.
  - With points 22 reversed, CR28 stays at danger until the train has been slowed on 23T.
  - 24T runs from CR28 to within two yards of points 57. It locks nothing, and cannot tell you which side of CR29 a train is.
  - The Sykes instrument stays locked until the train has worked its treadle and 28 is back.

bells: { era: 1972 }
neighbours:
  redhill-b: # ¶35
    name: Redhill B
    block: sykes
    clearingPoint: 200
    homeNormal: 28
    treadle: { id: RB, after: 28, restored: 28 }
    release: sealed
    theirRelease: sealed
    busy: 0.15
  quarry: { name: Quarry }
  salfords: { name: Salfords }

speed: 70 # ¶35
gradients: { -1200: -230 } # falling (¶40)

lines:
  down-through:
    name: Down Through
    running: down
    start: { at: -1200, neighbour: quarry }
    end: { at: 2600, neighbour: salfords }
    draw: { -1200: 96 }
    tracks: { -1200: 9T, -700: 10T, -500: 11T, 660: 12T, 880: 13T, 1000: 14T, 1540: 15T, 1760: 16T }
  up-through:
    name: Up Through
    running: up
    start: { at: -1200, neighbour: quarry }
    end: { at: 2600, neighbour: salfords }
    draw: { -1200: 140 }
    tracks:
      { -1200: 45T, 200: 44T, 420: 43T, 840: 42T, 1020: 41T, 1215: 40T, 1420: 39T, 2150: 38T, 2350: 37T }
  down-main:
    name: Down Local
    running: down
    start: { at: 0, neighbour: redhill-b }
    end: { at: 2600, neighbour: salfords }
    draw: { 0: 244 }
    # 24T ends 49 ft beyond CR29, and 25T starts 5 ft 5 in short of points 57 (¶38).
    tracks: { 0: 23T, 420: 24T, 816.2: 25T, 900: 26T, 1090: 27T, 1215: 28T, 1540: 29T, 1760: 30T }
  up-main:
    name: Up Local
    running: up
    start: { at: 0, neighbour: redhill-b }
    end: { at: 2600, neighbour: salfords }
    draw: { 0: 288 }
    tracks: { 0: 56T, 400: 55T, 600: 54T, 1050: 53T, 1115: 52T, 1215: 51T, 2150: 50T, 2350: 49T }
  main-to-through:
    running: down
    start: { at: 818, points: 57, on: down-main } # 54 ft beyond CR29 (¶38)
    end: { at: 918, points: 57, on: down-through, fouls: 13 } # to the joint, so that 42T is clear of the Down Through
    speeds: { 818: 30 } # ¶35
    tracks: { 818: 25T, 860: 42T, 905: 13T }
  through-to-local:
    running: down
    start: { at: 950, points: 22, on: down-through, fouls: 13 }
    end: { at: 1050, points: 22, on: down-main }
    speeds: { 950: 30 }
    tracks: { 950: 13T, 963: 42T, 1010: 26T }
  through-to-main:
    running: up
    start: { at: 1085, points: 40, on: up-main, fouls: 13 }
    end: { at: 1185, points: 40, on: up-through }
    speeds: { 1085: 30 }
    tracks: { 1085: 53T, 1098: 27T, 1150: 41T }

points:
  22: { seconds: &stroke { relay: 0, unbolt: 1, move: 2, bolt: 1 } }
  40: { seconds: *stroke }
  57: { seconds: *stroke } # about 4 s in all (¶38)

diamonds:
  - { at: 888, lines: [up-through, main-to-through], fouls: 12 }
  - { at: 980, lines: [up-through, through-to-local], fouls: 12 }
  - { at: 1115, lines: [down-main, through-to-main], fouls: 12 }

signals:
  CA1: { line: down-through, at: -700, head: 3-aspect, worked: automatic }
  CR20: { line: down-through, at: 660, head: 3-aspect }
  CR26: { line: down-through, at: 1540, head: 3-aspect }
  CR28: { line: down-main, at: 420, head: 3-aspect } # ¶38
  CR29: { line: down-main, at: 800, head: 3-aspect, overlap: 16 } # ¶34, ¶38
  CR31: { line: down-main, at: 1540, head: 3-aspect }
  CA2: { line: up-through, at: 2350, head: 3-aspect, worked: automatic }
  CR45: { line: up-through, at: 1420, head: 3-aspect }
  CA4: { line: up-through, at: 420, head: 3-aspect, worked: automatic }
  CA6: { line: up-main, at: 2350, head: 3-aspect, worked: automatic }
  CR50: { line: up-main, at: 1215, head: 3-aspect, overlap: 100 }
  CR52: { line: up-main, at: 600, head: 3-aspect }

places:
  down-local: { name: Down platform, station: Earlswood, line: down-main, from: 1250, to: 1525 }
  up-local: { name: Up platform, station: Earlswood, line: up-main, from: 1230, to: 1525 }

treadles:
  RB: { line: down-main, at: 640 }

routes:
  - { from: CR20, to: CR26, via: { 22: normal } }
  - { from: CR20, to: CR31, indicator: 4 }
  - { from: CR28, to: CR29, approachControl: { track: 23T, seconds: 20, when: { 22: reverse } } } # ¶38
  - { from: CR29, to: CR31, via: { 57: normal } }
  - { from: CR29, to: CR26, indicator: 1 } # ¶37
  - { from: CR45, to: CA4 }
  - { from: CR45, to: CR52, indicator: 1 }

levers:
  20:
    {
      name: Down Through Home,
      signal: CR20,
      route: CR20-CR26,
      locks: [22, 57],
      backLock: { tracks: [11T, 12T, 13T] },
    }
  21:
    name: Down Through Home to Local
    signal: CR20
    route: CR20-CR31
    releasedBy: 22
    locks: [57, 40]
    backLock: { tracks: [11T, 12T, 13T, 42T, 26T, 27T] }
  22: { name: Through to Local Points, points: 22 }
  23: {}
  26: { name: Down Through Starting, signal: CR26 }
  28: { name: Down Main Outer Home, signal: CR28 }
  29:
    name: Down Main Inner Home to Local
    signal: CR29
    route: CR29-CR31
    locks: [57, 22, 40]
    backLock: { tracks: [24T, 25T, 26T, 27T] }
  30:
    name: Down Main Inner Home to Through
    signal: CR29
    route: CR29-CR26
    releasedBy: 57
    locks: 22
    backLock: { tracks: [24T, 25T, 42T, 13T] }
  31: { name: Down Local Starting, signal: CR31 }
  32: {}
  40: { name: Up Through to Main Points, points: 40 }
  44:
    name: Up Through Home to Main
    signal: CR45
    route: CR45-CR52
    releasedBy: 40
    backLock: { tracks: [39T, 40T, 41T, 27T, 53T] }
  45:
    name: Up Through Home
    signal: CR45
    route: CR45-CA4
    locks: [40, 22, 57]
    backLock: { tracks: [39T, 40T, 41T, 42T] }
  46: {}
  50: { name: Up Local Starting, signal: CR50, locks: 40, backLock: { tracks: [51T, 52T, 53T] } }
  52: { name: Up Main Advanced Starting, signal: CR52, lineClear: redhill-b }
  57: { name: Main to Through Points, points: 57 }

stock: # all figures assumed
  4-car: &unit
    vehicles: [&car { kind: unit, count: 4, feet: 66.5, bogieCentres: 46.5, wheelbase: 8.5 }]
    mph: 90
    acceleration: 0.5
    fullPowerMph: 28
    serviceBrake: 0.7
    emergencyBrake: 0.85
    buildUp: 2
    electric: true
  8-car: { <<: *unit, vehicles: [{ <<: *car, count: 8 }] }
  12-car: { <<: *unit, vehicles: [{ <<: *car, count: 12 }], acceleration: 0.4 }
  freight:
    vehicles:
      - { kind: diesel, feet: 51, bogieCentres: 29, wheelbase: 10 }
      - { kind: wagon, count: 20, feet: 27, wheelbase: 15 }
    mph: 35
    acceleration: 0.22
    fullPowerMph: 14
    serviceBrake: 0.4
    emergencyBrake: 0.5
    buildUp: 8

look: { wall: "#4a5a52", casing: "#23402f", paper: "#e9e9df", livery: "#2a5d8f", landscape: suburb }
window: { at: 831, hidden: [{ by: bridge, from: 1190, to: 1212 }] } # ¶35

diagram:
  size: [1080, 350]
  columns:
    {
      -1200: 20,
      -700: 70,
      -500: 100,
      0: 130,
      420: 215,
      660: 290,
      800: 350,
      816.2: 372,
      818: 378,
      918: 488,
      950: 520,
      1050: 630,
      1085: 660,
      1185: 770,
      1215: 800,
      1420: 870,
      1540: 915,
      1760: 960,
      2350: 1020,
      2600: 1060,
    }
  box: [395, 326]
  platforms: [[815, 222, 90, 12], [835, 298, 70, 12]]
  labels:
    - { text: QUARRY LINE, at: [20, 184], align: left }
    - { text: REDHILL B, at: [20, 266], align: left }
    - { text: DOWN THROUGH, at: [680, 76] }
    - { text: UP THROUGH, at: [340, 176] }
    - { text: DOWN LOCAL, at: [1060, 204], align: right }
    - { text: UP LOCAL, at: [540, 320] }
    - { text: SALFORDS, at: [1060, 28], align: right }
