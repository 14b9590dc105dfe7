# Yards run in the Down direction from an assumed origin 1,550 yards short of EH14.
# A ¶ cites the report. Whatever has no ¶ is assumed.
format: 1
id: shortlands
name: Shortlands Junction
summary: >-
  An entrance-exit panel of 1959, where the Catford Loop meets the main line from Victoria to the Kent
  Coast and two pairs of tracks become Slow and Fast.
source: >-
  Report on the Derailment that occurred on 12th February 1976 at Shortlands Junction (Department of
  Transport), paragraphs 1 to 6, 14 and 15.
assumed:
  - >-
    The report's diagrams are lost. From its text come signals EG14, A616, EH14, EH8, EH16 and EH3, points
    40, 41 and 47, track circuits BX, CA, BY and BZ, and the Down Main's distances, gradients and timings.
  - >-
    Everything else is reconstructed: the other signals, points and track circuits, the shape of the Loop
    junction, which line EH3 stands on, the speeds over crossovers, and all the Up-side locking.
  - The real describer was a magazine beside the panel. Berths on the diagram are a training aid.
  - The timetable is invented, around the four trains of that afternoon that the report names.
instructions:
  - Down trains run left to right, Up trains right to left.
  - Signals with an A prefix are automatic. EG14 belongs to Beckenham Junction.
  - After each train, pull the entrance button. The route then releases behind it.
  - EH8, EH16, EH3 and EH21 can be left working automatically. Set the route, then press the A button.
  - >-
    BY runs from well short of EH14 to two yards from points 41. It cannot tell you which side of the
    signal a train is, and it locks nothing.
  - A route from EH14 to EH16 holds points 47 as they lie until its train is past the junction.

neighbours:
  beckenham: { name: Beckenham Junction } # ¶13
  nunhead: { name: Nunhead } # ¶12
  chislehurst: { name: Chislehurst Junction } # ¶12

speed: 60 # ¶2
gradients: { 0: 170, 1100: 115, 1760: -105, 2800: 0, 3100: 100 } # ¶2, as far as the station

lines:
  down-main:
    name: Down Fast
    running: down
    start: { at: 0, neighbour: beckenham }
    end: { at: 4500, neighbour: chislehurst }
    draw: { 0: 440 }
    # CA starts 960 yd before EH14 (¶29). BY ends 213 yd beyond it (¶5).
    tracks:
      {
        0: BX,
        590: CA,
        1177: BY,
        1763: BZ,
        1790: CB,
        1900: CC,
        2380: CD,
        2463: CE,
        2580: CF,
        3090: CG,
        3290: CH,
        3950: CJ,
      }
  up-main:
    name: Up Fast
    running: up
    start: { at: 0, neighbour: beckenham }
    end: { at: 4500, neighbour: chislehurst }
    draw: { 0: 500 }
    tracks:
      { 0: DA, 1150: DB, 1700: DC, 1900: DD, 2420: DE, 2580: DF, 2780: DG, 3320: DH, 3520: DJ, 3900: DK }
  down-slow:
    name: Down Slow
    running: down
    start: { at: 1765, points: 41, on: down-main } # ¶5
    end: { at: 4500, neighbour: chislehurst }
    speeds: { 1765: 40, 1875: 60 }
    draw: { 1875: 280 }
    tracks: { 1765: BZ, 1900: AA, 2240: AB, 2302: AC, 2580: AD, 3090: AE, 3290: AF, 3950: AG }
  up-slow:
    name: Up Slow
    running: up
    start: { at: 1765, points: 40, on: up-main }
    end: { at: 4500, neighbour: chislehurst }
    speeds: { 1765: 40, 1875: 60 }
    draw: { 1875: 340 }
    tracks:
      {
        1765: DC,
        1790: CB,
        1900: BA,
        2240: BB,
        2405: BC,
        2580: BD,
        2780: BE,
        3170: BF,
        3320: BG,
        3520: BH,
        3900: BJ,
      }
  down-loop:
    name: Down Catford Loop
    running: down
    start: { at: 0, neighbour: nunhead }
    end: { at: 2330, points: 42, on: down-slow }
    speeds: { 0: 60, 2220: 40 }
    draw: { 0: 120, 2220: 120 }
    tracks: { 0: EA, 950: EB, 1550: EC, 1980: ED, 2220: AC }
  up-loop:
    name: Up Catford Loop
    running: up
    start: { at: 0, neighbour: nunhead }
    end: { at: 2330, points: 43, on: up-slow }
    speeds: { 0: 60, 2220: 40 }
    draw: { 0: 180, 2220: 180 }
    tracks: { 0: FA, 1550: FB, 2220: AB, 2305: BB }
  slow-to-fast:
    running: down
    start: { at: 2380, points: 44, on: down-slow }
    end: { at: 2490, points: 44, on: down-main }
    speeds: { 2380: 25 }
    tracks: { 2380: AC, 2405: BC, 2463: CE }
  fast-to-slow:
    running: up
    start: { at: 2380, points: 45, on: up-slow }
    end: { at: 2490, points: 45, on: up-main }
    speeds: { 2380: 25 }
    tracks: { 2380: BB, 2405: CD, 2465: DE }
  crossover-47: # ¶4, ¶18
    running: down
    start: { at: 3170, points: 47, on: down-main }
    end: { at: 3280, points: 47, on: down-slow }
    speeds: { 3170: 25 }
    tracks: { 3170: CG, 3200: BF, 3255: AE }

points:
  40: { seconds: &stroke { relay: 1, unbolt: 1.5, move: 2, bolt: 1.5 } }
  41: { seconds: *stroke } # ¶6
  42: { seconds: *stroke }
  43: { seconds: *stroke }
  44: { seconds: *stroke }
  45: { seconds: *stroke }
  47: { seconds: *stroke }

diamonds:
  - { at: 1806, lines: [down-main, up-slow], points: 41 } # the switch diamonds of ¶6
  - { at: 2289, lines: [down-slow, up-loop], fouls: 13 }
  - { at: 2421, lines: [up-slow, slow-to-fast] }
  - { at: 2449, lines: [down-main, fast-to-slow], fouls: 14 }
  - { at: 3239, lines: [up-slow, crossover-47] }

signals: # all four-aspect (¶2)
  EG14: { line: down-main, at: 400, head: 4-aspect, worked: automatic, overlap: 190 } # ¶2
  A616: { line: down-main, at: 977, head: 4-aspect, worked: automatic } # ¶2
  EH14: { line: down-main, at: 1550, head: 4-aspect, overlap: 213, sighting: 600 } # ¶2, ¶5, ¶22
  EH16: { line: down-main, at: 3090, head: 4-aspect, autoButton: true } # ¶4
  A622: { line: down-main, at: 3750, head: 4-aspect, worked: automatic }
  EH8: { line: down-slow, at: 3090, head: 4-aspect, autoButton: true } # ¶4
  A620: { line: down-slow, at: 3750, head: 4-aspect, worked: automatic }
  A430: { line: down-loop, at: 750, head: 4-aspect, worked: automatic }
  A432: { line: down-loop, at: 1350, head: 4-aspect, worked: automatic }
  EH10: { line: down-loop, at: 1980, head: 4-aspect }
  A623: { line: up-slow, at: 4100, head: 4-aspect, worked: automatic }
  EH3: { line: up-slow, at: 3520, head: 4-aspect, autoButton: true } # ¶15
  EH5: { line: up-slow, at: 2780, head: 4-aspect }
  A625: { line: up-main, at: 4100, head: 4-aspect, worked: automatic }
  EH21: { line: up-main, at: 3520, head: 4-aspect, autoButton: true }
  EH23: { line: up-main, at: 2780, head: 4-aspect }
  A617: { line: up-main, at: 1350, head: 4-aspect, worked: automatic }
  A433: { line: up-loop, at: 1750, head: 4-aspect, worked: automatic }

places: # two island platforms (¶1)
  down-slow: { name: Down Slow platform, station: Shortlands, line: down-slow, from: 2800, to: 3075 }
  up-slow: { name: Up Slow platform, station: Shortlands, line: up-slow, from: 2795, to: 3075 }
  down-fast: { name: Down Fast platform, station: Shortlands, line: down-main, from: 2800, to: 3075 }
  up-fast: { name: Up Fast platform, station: Shortlands, line: up-main, from: 2795, to: 3075 }

detonators: # on all six lines outside the box (¶5)
  DL: { line: down-loop, at: 2125 }
  UL: { line: up-loop, at: 2125 }
  DS: { line: down-slow, at: 2125 }
  US: { line: up-slow, at: 2125 }
  DF: { line: down-main, at: 2125 }
  UF: { line: up-main, at: 2125 }

routes:
  - name: EH14A # ¶2, ¶4
    from: EH14
    to: EH8
    indicator: 1
    approachLocking: &on-approach { tracks: [CA, BY], seconds: 120 }
  - name: EH14B # ¶4
    from: EH14
    to: EH16
    approachLocking: *on-approach
    holds: { points: 47, untilOccupied: BZ, untilClear: BY }
  - { from: EH10, to: EH8 }
  - { from: EH10, to: EH16, indicator: 4, approachControl: { track: EC, seconds: 10 } }
  - { from: EH16, to: A622 }
  - { from: EH16, to: A620, indicator: 1, approachControl: { track: CF, seconds: 15 } }
  - { from: EH5, to: A617 }
  - { from: EH5, to: A433, indicator: 4 }
  - { from: EH23, to: A617 }
  - { from: EH23, to: A433, indicator: 4, approachControl: { track: DG, seconds: 10 } }

look:
  {
    casing: "#59615c",
    paper: "#a9b7a5",
    tracks: ["#23282c", "#3f5f8c", "#3d6e4b", "#7d6128"],
    livery: "#2a5d8f",
    landscape: suburb,
  }
window: { at: 2119, hidden: [{ by: bridge, from: 1752, to: 1764 }] } # 569 yd from EH14 (¶2, ¶3)

diagram:
  title: [300, 32]
  switches: [1020, 110]
  size: [1480, 566]
  columns:
    {
      0: 24,
      400: 110,
      977: 210,
      1550: 312,
      1763: 372,
      1765: 380,
      1875: 480,
      1980: 512,
      2125: 552,
      2220: 584,
      2330: 684,
      2380: 716,
      2490: 816,
      2580: 844,
      2780: 886,
      2795: 912,
      3075: 1012,
      3090: 1038,
      3170: 1098,
      3280: 1198,
      3520: 1256,
      3750: 1320,
      4100: 1388,
      4500: 1456,
    }
  box: [490, 232]
  platforms: [[912, 298, 100, 24], [912, 458, 100, 24]]
  labels:
    - { text: NUNHEAD, at: [24, 156], align: left }
    - { text: BECKENHAM JUNCTION, at: [24, 476], align: left }
    - { text: CHISLEHURST JUNCTION, at: [1456, 216], align: right }
    - { text: SHORTLANDS, at: [962, 216] }
    - { text: DOWN LOOP, at: [370, 96] }
    - { text: UP LOOP, at: [190, 206] }
    - { text: DOWN MAIN, at: [190, 372] }
    - { text: UP MAIN, at: [130, 526] }
    - { text: DOWN SLOW, at: [830, 256] }
    - { text: UP SLOW, at: [835, 318] }
    - { text: DOWN FAST, at: [630, 416] }
    - { text: UP FAST, at: [630, 526] }
