# Yards run northbound from the south end of Harrow-on-the-Hill's platforms; northbound is `down`.
# A ¶ cites the report; whatever has none is assumed.
format: 1
id: harrow-north
name: Harrow North Junction
summary: >-
  London Transport in 1981: push-pull route levers at Harrow-on-the-Hill ask a remote machine to set a
  double junction of movable angles.
source: >-
  Report on the Derailment that occurred on 7th September 1981 at Harrow North Junction (Department of
  Transport), paragraphs 1 to 6, 13 and 19.
assumed:
  - >-
    From the report come signals JB17, JB19, JB21, JB45 and JB47 with their repeaters, crossovers 215 and
    217, track circuits AK, AM, AO, AR, AT and PA, rail circuit ΔAT, the locking of lever 21 and the 30 mph limit.
  - >-
    Its plan was not available. The other signals and track circuits, most distances and the rest of the locking are
    reconstructed. The Uxbridge lines and the station's own pointwork are left out.
  - JB17 was worked directly from the box. Here it goes through the machine, like the rest.
  - The view into the machine room and the train labels are training aids. The timetable is invented.
instructions:
  - Northbound trains run left to right. The diagram is dark until a signal clears or a track is occupied.
  - A route lever rests in the middle. Push it for the odd-numbered route, and pull it for the even one.
  - The lever only asks. The machine sets the route when its own locking allows, so you can select ahead of time.
  - Put each lever back to the middle once its signal has gone dark behind the train.
  - Work 19 with 21, and 47 with 45, the same way. 19 and 21 pushed is the Local line; 47 and 45 pushed crosses to it.
  - Every stop signal has a train stop.

bells: { era: 1972 }
machineRoom: Harrow North machine room
neighbours:
  harrow-south: { name: Harrow South }
  north-harrow: { name: North Harrow }
  moor-park: { name: Moor Park }

speed: 60 # ¶6

lines:
  nb-main:
    name: Northbound Main
    running: down
    start: { at: -700, neighbour: harrow-south }
    end: { at: 2600, neighbour: moor-park }
    draw: { -700: 96 }
    tracks: { -700: NA, -300: NB, -100: NC, 800: ND, 1000: NE, 1200: NF, 1700: NG, 1900: NH }
  sb-main:
    name: Southbound Main
    running: up
    start: { at: -700, neighbour: harrow-south }
    end: { at: 2600, neighbour: moor-park }
    draw: { -700: 146 }
    tracks: { -700: PK, 400: PJ, 600: PH, 1060: PB, 1120: PA, 1190: PC, 1290: PD, 1700: PE, 1900: PF }
  nb-local:
    name: Northbound Local
    running: down
    start: { at: -700, neighbour: harrow-south }
    end: { at: 2600, neighbour: north-harrow }
    draw: { -700: 256 }
    speeds: { 445: 30, 1262: 60 } # from 70 m short of JB19 to 152.4 m beyond 217 (¶6)
    tracks:
      {
        -700: AE,
        -300: AF,
        -100: AG,
        160: AK,
        360: AL,
        522: AM,
        800: AO,
        1080: AR,
        1130: AT,
        1700: AU,
        1900: AV,
      }
  sb-local:
    name: Southbound Local
    running: up
    start: { at: -700, neighbour: harrow-south }
    end: { at: 2600, neighbour: north-harrow }
    draw: { -700: 306 }
    tracks: { -700: SH, 400: SG, 600: SF, 1000: SE, 1190: SD, 1290: SC, 1950: SB, 2150: SA }
  crossover-215: # ¶1
    running: down
    start: { at: 1040, points: 215, on: nb-local }
    end: { at: 1150, points: 215, on: nb-main }
    speeds: { 1040: 30 }
    draw: { 1095: 146 }
    tracks: { 1040: AO, 1070: PB, 1120: NE }
  crossover-217: # ¶1
    name: crossover to the Southbound Main
    running: up
    start: { at: 1040, points: 217, on: sb-local }
    end: { at: 1150, points: 217, on: sb-main }
    speeds: { 1040: 30 }
    draw: { 1095: 256 }
    tracks: { 1040: SE, 1070: AR, 1120: PA }

points: # AO locks 215, and does not lock 217 (¶5, ¶17)
  215: { seconds: &stroke { relay: 0.5, unbolt: 0.6, move: 1.2, bolt: 0.6 }, lockedBy: [AO, PB, NE] }
  217: { seconds: *stroke, lockedBy: [AR, PA, SE] }

diamonds: # the movable angles (¶1)
  - { at: 1095, lines: [sb-main, crossover-215], points: 215 }
  - { at: 1095, lines: [nb-local, crossover-217], points: 217 }

signals: # two aspects on the Local lines, with repeaters; a train stop at each stop signal (¶2)
  A801: { line: nb-local, at: -300, head: 2-aspect, worked: automatic, trainStop: true }
  JB17: { line: nb-local, at: 160, head: 2-aspect, trainStop: true }
  R19: { line: nb-local, at: 360, kind: distant, head: 2-aspect }
  JB19: { line: nb-local, at: 522, head: 2-aspect, trainStop: true, overlap: 0 }
  R21: { line: nb-local, at: 522, kind: distant, head: 2-aspect, under: JB19 }
  JB21: { line: nb-local, at: 800, head: 2-aspect, trainStop: true }
  A803: { line: nb-local, at: 1700, head: 2-aspect, worked: automatic, trainStop: true }
  A821: { line: nb-main, at: -300, head: 3-aspect, worked: automatic, trainStop: true }
  JB31: { line: nb-main, at: 800, head: 3-aspect, trainStop: true }
  A823: { line: nb-main, at: 1700, head: 3-aspect, worked: automatic, trainStop: true }
  JB47: { line: sb-main, at: 1900, head: 4-aspect, trainStop: true }
  JB45: { line: sb-main, at: 1290, head: 4-aspect, trainStop: true, overlap: 100 }
  A822: { line: sb-main, at: 600, head: 3-aspect, worked: automatic, trainStop: true }
  A804: { line: sb-local, at: 2150, head: 2-aspect, worked: automatic, trainStop: true }
  JB41: { line: sb-local, at: 1290, head: 2-aspect, trainStop: true, overlap: 100 }
  A802: { line: sb-local, at: 600, head: 2-aspect, worked: automatic, trainStop: true }

places:
  platform-1: { name: No. 1 platform, station: Harrow-on-the-Hill, line: nb-main, from: -5, to: 150 }
  platform-2: { name: No. 2 platform, station: Harrow-on-the-Hill, line: sb-main, from: -5, to: 150 }
  platform-3: { name: No. 3 platform, station: Harrow-on-the-Hill, line: nb-local, from: -5, to: 150 } # ¶2
  platform-6: { name: No. 6 platform, station: Harrow-on-the-Hill, line: sb-local, from: -5, to: 150 }

treadles:
  ΔAT: { line: nb-local, at: 1160 } # ¶5

routes: # even numbers northbound, and 45 and 47 southbound, are for the crossovers (¶2)
  - { name: JB19, from: JB19, to: JB21, onward: JB21 }
  - { name: JB20, from: JB19, to: JB21, onward: JB22 }
  - { name: JB21, from: JB21, to: A803 }
  - { name: JB22, from: JB21, to: A823, indicator: 1 }
  # Neither 45 nor 47 clears with a northbound train on AO, AR or PA (¶19).
  - {
      name: JB45,
      from: JB45,
      to: A802,
      indicator: 1,
      alsoClear: &foul { tracks: [AO, AR, PA], when: { 215: normal } },
    }
  - { name: JB46, from: JB45, to: A822 }
  - { name: JB47, from: JB47, to: JB45, onward: JB45, alsoClear: *foul }
  - { name: JB48, from: JB47, to: JB45, onward: JB46 }

levers:
  17: { name: Platform 3 Starting, push: IMR17 }
  19: { name: Northbound Local Outer, push: IMR19, pull: IMR20 }
  21: { name: Northbound Local Junction, push: IMR21, pull: IMR22 }
  31: { name: Northbound Main, push: IMR31 }
  41: { name: Southbound Local, push: IMR41 }
  45: { name: Southbound Main Junction, push: IMR45, pull: IMR46 }
  47: { name: Southbound Main Outer, push: IMR47, pull: IMR48 }
  IMR17: { name: Start, workedBy: machine, signal: JB17 }
  IMR19: {
      name: Local,
      workedBy: machine,
      signal: JB19,
      route: JB19,
      locks: [IMR215, IMR217],
      backLock: &outer { tracks: [AK, AL, AM] },
    } # ¶13
  IMR20: { name: To Main, workedBy: machine, signal: JB19, route: JB20, releasedBy: IMR215, backLock: *outer }
  IMR21: # ¶5
    name: Local
    workedBy: machine
    signal: JB21
    route: JB21
    locks: [IMR215, IMR217]
    backLock: { tracks: [AK, AL, AM, AO, AR], treadle: ΔAT, holds: [JB45, JB47] } # ¶19
  IMR22:
    {
      name: To Main,
      workedBy: machine,
      signal: JB21,
      route: JB22,
      releasedBy: IMR215,
      backLock: { tracks: [AK, AL, AM, AO, PB, NE] },
    }
  IMR31: { name: Main, workedBy: machine, signal: JB31, locks: IMR215, backLock: { tracks: [NC, ND, NE] } }
  IMR41: { name: Local, workedBy: machine, signal: JB41, locks: IMR217, backLock: { tracks: [SC, SD, SE] } }
  IMR45:
    {
      name: To Local,
      workedBy: machine,
      signal: JB45,
      route: JB45,
      releasedBy: IMR217,
      backLock: { tracks: [PE, PD, PC, PA, AR, SE] },
    }
  IMR46:
    {
      name: Main,
      workedBy: machine,
      signal: JB45,
      route: JB46,
      locks: [IMR215, IMR217],
      backLock: { tracks: [PE, PD, PC, PA, PB] },
    }
  IMR47:
    {
      name: To Local,
      workedBy: machine,
      signal: JB47,
      route: JB47,
      releasedBy: IMR217,
      backLock: &approach { tracks: [PF, PE, PD] },
    }
  IMR48:
    { name: Main, workedBy: machine, signal: JB47, route: JB48, locks: [IMR215, IMR217], backLock: *approach }
  IMR215: { name: Crossover 215, workedBy: machine, points: 215 }
  IMR217: { name: Crossover 217, workedBy: machine, points: 217 }

stock: # all figures assumed
  a60:
    vehicles: [{ kind: unit, count: 8, feet: 53, bogieCentres: 35, wheelbase: 7.5 }]
    mph: 60
    acceleration: 0.9
    fullPowerMph: 22
    serviceBrake: 1.0
    emergencyBrake: 1.3
    buildUp: 1.5
    electric: true
  diesel-unit:
    vehicles: [{ kind: unit, count: 4, feet: 64, bogieCentres: 46.5, wheelbase: 8.5 }]
    mph: 70
    acceleration: 0.45
    fullPowerMph: 20
    serviceBrake: 0.65
    emergencyBrake: 0.8
    buildUp: 3

look:
  wall: "#55503f"
  casing: "#3a2a1c"
  paper: "#14181a"
  ink: "#d9d6c4"
  tracks: ["#3c4448"]
  livery: "#b9bdc0"
  landscape: suburb
  dark: true # ¶4
window: { at: 150, hidden: [{ by: bridge, from: 20, to: 45 }] }

diagram:
  size: [1080, 366]
  columns:
    {
      -700: 20,
      -300: 66,
      -100: 100,
      -5: 116,
      160: 200,
      360: 272,
      522: 340,
      600: 372,
      800: 450,
      1000: 505,
      1040: 530,
      1095: 610,
      1150: 690,
      1190: 725,
      1290: 790,
      1700: 880,
      1900: 940,
      2150: 1010,
      2600: 1060,
    }
  box: [150, 346]
  platforms: [[116, 114, 80, 14], [116, 274, 80, 14]]
  labels:
    - { text: BAKER STREET, at: [20, 28], align: left }
    - { text: MOOR PARK, at: [1060, 66], align: right }
    - { text: NORTH HARROW, at: [1060, 226], align: right }
    - { text: HARROW-ON-THE-HILL, at: [20, 200], align: left }
    - { text: NORTHBOUND MAIN, at: [350, 76] }
    - { text: SOUTHBOUND MAIN, at: [465, 168] }
    - { text: NORTHBOUND LOCAL, at: [790, 236] }
    - { text: SOUTHBOUND LOCAL, at: [660, 346] }
    - { text: "1, 2", at: [156, 121] }
    - { text: "3, 6", at: [156, 281] }
