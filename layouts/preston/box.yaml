# Up trains run towards lower yardages. No. 4 box is at 500. The report has no numbered paragraphs,
# so its headings are cited. Whatever has no citation is assumed.
format: 1
id: preston
name: Preston No. 4
summary: >-
  The north end of a great LMS frame in 1931: a gantry of arms slotted with the next box, bolts and bars for
  each road, and no detectors.
source: >-
  Report on the accident of 12th October 1931 at Preston, London, Midland and Scottish Railway (Ministry of
  Transport): Description, Signalling and Evidence.
assumed:
  - >-
    From the report come levers 103, 107, 108, 109, 117, 118, 129, 139 and 141, No. 5's slots 106 and 111,
    the 40 ft bars, the lack of detectors and slot repeaters, and the clearing point at Fishergate Bridge.
  - >-
    Its plan was not available. The other lever numbers, the Up Fast arms and most distances are reconstructed. The Down
    lines, and the other levers of the 183, are left out.
  - No. 5's crossover to the Up Through lay north of the gantry. Here it begins just inside it, so the unslotted calling-on arms are made to lock it.
  - The boxes ahead are named for their lines. Their bells, and the 2-4-2 for a calling-on move, are assumed.
  - The bell codes are those of 1960. The timetable is invented.
  - Four-character train numbers came later, and are used only to tell trains apart.
instructions:
  - Up trains run right to left. There are no track circuits, so watch the window.
  - Accept a train only with the line set and clear to Fishergate Bridge.
  - The home arms are slotted. They fall only when No. 5 has pulled too, and either box can put them back.
  - The diagram shows what your levers ask for. Only the window shows what the arms are doing.
  - Bolt points 107 with 108 for the Slow or Fast, and with 109 for the East Lancashire line.
  - If the box ahead answers an offer with 2-4-2, its platform is occupied. Repeat it, and use the calling-on arm.
  - Keep the arm off until the whole train is clear of the points.

bells: { era: 1960 }
neighbours:
  no5-slow: { name: No. 5 Slow, block: absolute, clearingPoint: 187 } # Evidence
  no5-fast: { name: No. 5 Fast, block: absolute, clearingPoint: 187 }
  through: { name: Through, block: absolute, permissive: true, busy: 0.2 }
  slow: { name: Platforms 2-3, block: absolute, permissive: true, busy: 0.3 }
  fast: { name: Platforms 6-7, block: absolute, permissive: true, busy: 0.2 }
  east-lancs: { name: East Lancs, block: absolute, permissive: true, busy: 0.2 }

speed: 15

lines:
  up-slow:
    name: Up Slow
    running: up
    start: { at: 360, neighbour: slow } # the next signals are about 250 yd on (Evidence)
    end: { at: 1000, neighbour: no5-slow }
    speeds: { 360: 15, 700: 25 }
    draw: { 360: 112 }
  up-fast:
    name: Up Fast
    running: up
    start: { at: 360, neighbour: fast }
    end: { at: 1000, neighbour: no5-fast }
    speeds: { 360: 15, 700: 25 }
    draw: { 360: 216 }
  up-through:
    name: Up Through
    running: up
    start: { at: 360, neighbour: through }
    end: { at: 609, points: 105, on: up-slow }
    draw: { 360: 62, 600: 62 }
  east-lancs:
    name: Up East Lancashire
    running: up
    start: { at: 360, neighbour: east-lancs }
    end: { at: 590, points: 104, on: up-fast }
    draw: { 360: 286, 553: 286 }
  slow-to-east-lancs: # Description
    name: East Lancashire connection
    running: up
    start: { at: 508, points: 103, on: east-lancs }
    end: { at: 600, points: 107, on: up-slow }
  slow-to-fast:
    name: Slow to Fast crossover
    running: up
    start: { at: 465, points: 112, on: up-fast }
    end: { at: 520, points: 112, on: up-slow }

points:
  103: { worked: rodding }
  104: { worked: rodding, barFeet: 45 }
  105: { worked: rodding }
  107: { worked: rodding, barFeet: 40, bars: inside } # Signalling
  112: { worked: rodding, barFeet: 45 }

diamonds:
  - { at: 545, lines: [up-fast, slow-to-east-lancs], fouls: 13 }

signals: # each doll has a home arm, a fixed distant and a calling-on arm; no wire has a detector (Signalling)
  139: &home { line: up-slow, at: 612, head: semaphore, detects: [] }
  141: *home
  118: *home
  129: *home
  139D: &distant { line: up-slow, at: 612, head: semaphore, kind: distant, worked: fixed, under: 139 }
  141D: { <<: *distant, under: 141 }
  118D: { <<: *distant, under: 118 }
  129D: { <<: *distant, under: 129 }
  138: &calling-on { <<: *home, kind: calling-on, under: 139 }
  140: { <<: *calling-on, under: 141 }
  117: { <<: *calling-on, under: 118 }
  128: { <<: *calling-on, under: 129 }
  145: { <<: *home, line: up-fast }
  147: { <<: *home, line: up-fast }
  145D: { <<: *distant, line: up-fast, under: 145 }
  147D: { <<: *distant, line: up-fast, under: 147 }
  144: { <<: *calling-on, line: up-fast, under: 145 }
  146: { <<: *calling-on, line: up-fast, under: 147 }

routes:
  - { from: 139, to: east-lancs }
  - { from: 138, to: east-lancs }
  - { from: 141, to: up-fast }
  - { from: 140, to: up-fast }
  - { from: 118, to: up-slow }
  - { from: 117, to: up-slow }
  - { from: 129, to: up-through }
  - { from: 128, to: up-through }
  - { from: 145, to: east-lancs }
  - { from: 144, to: east-lancs }
  - { from: 147, to: up-fast }
  - { from: 146, to: up-fast }

levers:
  102: { name: Facing Point Lock for 104, bolts: 104 }
  103: { name: East Lancashire Trailing Points, points: 103 }
  104: { name: Fast to East Lancashire Points, points: 104 }
  105: { name: Slow to Through Points, workedBy: no5-slow, points: 105 }
  106: { name: Slot on 129, workedBy: no5-slow, slots: [129, 128], releasedBy: 105 } # Signalling
  107: { name: Slow to East Lancashire Points, points: 107, releasedBy: 103 }
  108: { name: Bolt and Bar for 107 Normal, bolts: 107, road: normal } # Signalling
  109: { name: Bolt and Bar for 107 Reversed, bolts: 107, road: reverse } # Signalling
  111: { name: "Slot on 139, 141 and 118", workedBy: no5-slow, slots: [139, 141, 118], locks: 105 } # Signalling
  112: { name: Slow to Fast Points, points: 112 }
  113: { name: Facing Point Lock for 112, bolts: 112 }
  115: { name: Slot on 145 and 147, workedBy: no5-fast, slots: [145, 147] }
  117: { name: Calling-on to Slow, signal: 117, releasedBy: [108, 113], locks: [112, 118, 105] }
  118: { name: Up Slow Home, signal: 118, releasedBy: [108, 113], locks: 112 }
  128: { name: Calling-on to Through, signal: 128, locks: [129, 117, 118, 138, 139, 140, 141] }
  129: { name: Up Slow Home to Through, signal: 129, locks: [117, 118, 138, 139, 140, 141] }
  138: { name: Calling-on to East Lancashire, signal: 138, releasedBy: 109, locks: [139, 105] }
  139: { name: Up Slow Home to East Lancashire, signal: 139, releasedBy: 109 }
  140: { name: Calling-on to Fast, signal: 140, releasedBy: [112, 108, 113], locks: [141, 105] }
  141: { name: Up Slow Home to Fast, signal: 141, releasedBy: [112, 108, 113] }
  144: { name: "Calling-on, Fast to East Lancashire", signal: 144, releasedBy: [104, 102], locks: [103, 145] }
  145: { name: Up Fast Home to East Lancashire, signal: 145, releasedBy: [104, 102], locks: 103 }
  146: { name: "Calling-on, Fast", signal: 146, releasedBy: 102, locks: [104, 107, 112, 147] }
  147: { name: Up Fast Home, signal: 147, releasedBy: 102, locks: [104, 107, 112] }

stock: # the express is the report's train, 536 ft long; the other figures are assumed
  express: &train
    vehicles:
      - &engine { kind: steam, feet: 60, bogieCentres: 30, wheelbase: 18, axles: 3 }
      - &coach { kind: coach, count: 8, feet: 59.5, bogieCentres: 40, wheelbase: 9 }
    mph: 60
    acceleration: 0.22
    fullPowerMph: 25
    serviceBrake: 0.55
    emergencyBrake: 0.7
    buildUp: 4
  passenger: { <<: *train, vehicles: [*engine, { <<: *coach, count: 5 }] }
  light-engine: { <<: *train, vehicles: [*engine], acceleration: 0.6, buildUp: 2 }
  goods:
    vehicles:
      [*engine, { kind: wagon, count: 25, feet: 18, wheelbase: 9 }, { kind: van, feet: 24, wheelbase: 16 }]
    mph: 25
    acceleration: 0.11
    fullPowerMph: 14
    serviceBrake: 0.2
    emergencyBrake: 0.24
    buildUp: 6

look:
  {
    wall: "#43302b",
    casing: "#5c2a1a",
    paper: "#efe3c2",
    livery: "#6d1a20",
    landscape: city,
    lowerQuadrant: true,
  }
window:
  at: 520
  reach: 380
  hidden: [{ by: bridge, from: 400, to: 425 }, { by: roof, from: 100, to: 400 }]

diagram:
  size: [1080, 320]
  columns: { 360: 20, 425: 150, 465: 230, 600: 580, 609: 660, 612: 700, 700: 860, 1000: 1060 }
  title: [860, 34]
  box: [350, 34]
  labels:
    - { text: UP THROUGH, at: [20, 46], align: left }
    - { text: "UP SLOW, PLATFORMS 2 AND 3", at: [20, 96], align: left }
    - { text: "UP FAST, PLATFORMS 6 AND 7", at: [20, 234], align: left }
    - { text: "EAST LANCASHIRE, PLATFORMS 9 AND 10", at: [20, 304], align: left }
    - { text: "105 AND THE SLOTS ARE No. 5'S", at: [690, 66], align: left }
    - { text: FISHERGATE BRIDGE, at: [150, 164] }
    - { text: FROM No. 5, at: [1060, 236], align: right }
