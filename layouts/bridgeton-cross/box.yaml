# Yards run in the Down direction from Dalmarnock station. The report has no numbered paragraphs,
# so its headings are cited. Whatever has no citation is assumed.
format: 1
id: bridgeton-cross
name: Bridgeton Cross
summary: >-
  A junction between tunnels on the Glasgow Central Low Level line in 1952. It has no track circuits, only
  Tyer's lock and block.
source: >-
  Report on the Collision which occurred on 18th August 1952 between Dalmarnock and Bridgeton Cross
  (Ministry of Transport): The Line, The Signalling, and Appendix A.
assumed:
  - >-
    From the report come the Dalmarnock tunnel and its gradients, the Down signals, the slotted distant, the
    treadle beyond the starting signal, its check lock, and the relieving instrument with its procedure.
  - The lever numbers, the station and junction, the Up side, the Parkhead line and the clearing points are reconstructed.
  - The instruments are worked as three positions, and the bell codes are those of 1960. The timetable is invented.
  - The arms and train labels on the diagram are training aids.
  - Four-character train numbers came later, and are used only to tell trains apart.
instructions:
  - Down trains run left to right. There are no track circuits, so watch the window.
  - Having accepted a train, you cannot clear the instrument until it has worked its treadle and the signal is back.
  - A starting signal needs Line Clear for each pull. Its lever sticks on the check lock until Train entering Section is acknowledged.
  - Keep a junction signal off until the whole train is clear of the points. Nothing else holds them.
  - Do not accept trains from Dalmarnock and Parkhead together. Both need the junction for their clearing point.
  - >-
    To free a locked instrument: telephone Glasgow Green, ring 5-3-1, turn to Key, open the door, use the
    release, close it, ring 3-1-5, turn to Normal, and write it in the register. Be sure the section is empty.

bells: { era: 1960 }
relievingInstrument: { with: glasgow-green } # The Signalling (c)
neighbours:
  dalmarnock:
    name: Dalmarnock
    block: tyer
    clearingPoint: 270
    homeNormal: [2, 1]
    treadle: { id: DT, after: 3, restored: 4 } # The Signalling (a), (b)
    release: co-operative
    theirRelease: sealed # Appendix A
    busy: 0.15
  parkhead:
    name: Parkhead
    block: tyer
    clearingPoint: 270
    homeNormal: 6
    treadle: { id: DT, after: 7, restored: 4 }
    release: co-operative
    theirRelease: sealed # Appendix A
  glasgow-green:
    name: Glasgow Green
    block: tyer
    clearingPoint: 265
    homeNormal: [13, 14, 17]
    treadle: { id: UT, after: [13, 14], restored: [13, 14] }
    release: co-operative
    theirRelease: co-operative
    busy: 0.15

speed: 30
gradients: { -30: 0, 0: 130, 198: 750, 506: 642, 902: 0 } # The Line

lines:
  down-main:
    name: Down Main
    running: down
    start: { at: -30, neighbour: dalmarnock }
    end: { at: 1600, neighbour: glasgow-green }
    draw: { -30: 200 }
  up-main:
    name: Up Main
    running: up
    start: { at: -30, neighbour: dalmarnock }
    end: { at: 1600, neighbour: glasgow-green }
    draw: { -30: 240 }
  from-parkhead:
    name: Down Branch
    running: down
    start: { at: -30, neighbour: parkhead }
    end: { at: 985, points: 9, on: down-main }
    speeds: { -30: 30, 895: 15 }
    gradients: { -30: 0 }
    draw: { -30: 76, 895: 76 }
  to-parkhead:
    name: Up Branch
    running: up
    start: { at: -30, neighbour: parkhead }
    end: { at: 985, points: 11, on: up-main }
    speeds: { -30: 30, 895: 15 }
    gradients: { -30: 0 }
    draw: { -30: 116, 895: 116 }

points:
  9: { worked: rodding }
  11: { worked: rodding, barFeet: 45 }

diamonds:
  - { at: 956, lines: [down-main, to-parkhead], fouls: 13 }

signals:
  DS: { line: down-main, at: 0, head: semaphore } # Dalmarnock's starting signal
  1: { line: down-main, at: 0, kind: distant, head: semaphore, under: DS, repeated: true } # The Accident
  2: { line: down-main, at: 766, head: semaphore, sighting: 120 } # The Line
  3: { line: down-main, at: 890, head: semaphore }
  4: { line: down-main, at: 1040, head: semaphore }
  P: { line: from-parkhead, at: 250, kind: distant, head: semaphore, worked: fixed, sighting: 120 }
  6: { line: from-parkhead, at: 766, head: semaphore, sighting: 120 }
  7: { line: from-parkhead, at: 890, head: semaphore }
  13: { line: up-main, at: 1035, head: semaphore, sighting: 120 }
  14: { line: up-main, at: 1035, head: semaphore, sighting: 120 }
  15: { line: to-parkhead, at: 770, head: semaphore }
  16: { line: up-main, at: 770, head: semaphore }
  17: { line: up-main, at: 1540, kind: distant, head: semaphore, sighting: 120, repeated: true }

places:
  down: { name: Down platform, station: Bridgeton Cross, line: down-main, from: 775, to: 880 }
  up: { name: Up platform, station: Bridgeton Cross, line: up-main, from: 780, to: 885 }
  from-parkhead:
    { name: Down branch platform, station: Bridgeton Cross, line: from-parkhead, from: 775, to: 880 }
  to-parkhead: { name: Up branch platform, station: Bridgeton Cross, line: to-parkhead, from: 780, to: 885 }

treadles:
  DT: { line: down-main, at: 1090 }
  UT: { line: up-main, at: 1005 }

routes:
  - { from: 13, to: 15 }
  - { from: 14, to: 16 }

levers:
  1: { name: Down Distant, signal: 1, releasedBy: [2, 3, 4] }
  2: { name: Down Home No. 1, signal: 2 }
  3: { name: Down Home No. 2, signal: 3, locks: 9 }
  4: { name: Down Starting, signal: 4, lineClear: glasgow-green, checkLock: true } # The Signalling (b)
  5: {}
  6: { name: Home No. 1 from Parkhead, signal: 6 }
  7: { name: Home No. 2 from Parkhead, signal: 7, releasedBy: 9 }
  8: {}
  9: { name: Trailing Junction Points, points: 9 }
  10: {}
  11: { name: Facing Junction Points, points: 11, releasedBy: 9 }
  12: { name: Facing Point Lock for 11, bolts: 11 }
  13: { name: Up Home to Parkhead, signal: 13, releasedBy: [11, 12] }
  14: { name: Up Home to Dalmarnock, signal: 14, releasedBy: 12, locks: 11 }
  15: { name: Starting to Parkhead, signal: 15, lineClear: parkhead, checkLock: true }
  16: { name: Up Starting to Dalmarnock, signal: 16, lineClear: dalmarnock, checkLock: true }
  17: { name: Up Distant, signal: 17, releasedBy: [14, 16] }
  18: {}
  DS: { name: Dalmarnock Down Starting, workedBy: dalmarnock, signal: DS, slots: 1 }

stock: # the make-up of the passenger trains is the report's; the figures are assumed
  three-coaches: &passenger
    vehicles:
      - &tank { kind: steam, feet: 42, wheelbase: 33, axles: 5 }
      - &coach { kind: coach, count: 3, feet: 57, bogieCentres: 40, wheelbase: 9 }
    mph: 45
    acceleration: 0.3
    fullPowerMph: 18
    serviceBrake: 0.55
    emergencyBrake: 0.7
    buildUp: 4
  four-coaches: { <<: *passenger, vehicles: [*tank, { <<: *coach, count: 4 }] }
  light-engine: { <<: *passenger, vehicles: [*tank], acceleration: 0.6, buildUp: 2 }
  minerals:
    vehicles:
      [*tank, { kind: wagon, count: 12, feet: 18, wheelbase: 9 }, { kind: van, feet: 24, wheelbase: 16 }]
    mph: 20
    acceleration: 0.16
    fullPowerMph: 12
    serviceBrake: 0.22
    emergencyBrake: 0.26
    buildUp: 6

look:
  {
    wall: "#3a3028",
    casing: "#4a2413",
    paper: "#e6d9b4",
    livery: "#8c1f24",
    landscape: city,
    lowerQuadrant: true,
  }
window:
  at: 930
  reach: 260
  hidden: [{ by: tunnel, from: 0, to: 760 }, { by: tunnel, from: 1060, to: 1600 }]

diagram:
  size: [1080, 320]
  columns:
    {
      -30: 20,
      0: 74,
      250: 160,
      766: 350,
      775: 380,
      885: 500,
      890: 520,
      895: 545,
      985: 690,
      1035: 790,
      1040: 810,
      1090: 880,
      1540: 1010,
      1600: 1060,
    }
  title: [840, 30]
  box: [610, 286]
  platforms: [[385, 90, 110, 12], [385, 214, 110, 12]]
  labels:
    - { text: PARKHEAD, at: [20, 52], align: left }
    - { text: DALMARNOCK, at: [20, 266], align: left }
    - { text: GLASGOW GREEN, at: [1060, 170], align: right }
    - { text: TUNNEL, at: [220, 220] }
    - { text: TUNNEL, at: [950, 220] }
