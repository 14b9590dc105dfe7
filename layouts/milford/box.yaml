# Yards run in the Down direction from Farncombe box. A ¶ cites the report; whatever has none is assumed.
format: 1
id: milford
name: Farncombe and Milford Crossing
summary: >-
  Farncombe's small panel on the Portsmouth line in 1978, with the automatic half barriers at Milford nearly
  three miles away.
source: >-
  Report on the Accident that occurred on 22nd December 1978 at Milford Level Crossing (Department of
  Transport), paragraphs 1, 5, 6, 13 and 14.
assumed:
  - >-
    From the report come signals WZ203 and WZ205 with their AWS, treadles MA to ME, track circuit YN, their
    distances, and the crossing's controls. The red and lowering times are the middle of its 6 to 8 seconds.
  - >-
    The 70 mph limit is what its 37 seconds from MB implies. That makes 51 seconds from MA, where it says 52.
  - YN strikes in only for a non-stopping train, as paragraph 5 has it. Paragraph 14 suggests it also began the stopping delay.
  - A selection is taken by the next train at MA, and then reverts to stopping. The report does not say when it reverted.
  - The Up line's controls, the alarm time, Farncombe's own signals and loop, the road traffic and the timetable are invented.
instructions:
  - Down trains run left to right. WZ1 to WZ5 can be left working automatically.
  - Select non-stopping for each Down train that does not call at Milford, before it reaches treadle MA.
  - If you do not, the crossing treats it as a stopping train, and WZ205 holds it until the barriers are down.
  - Never select non-stopping for a train that calls there. The road would be closed for its whole stop.
  - The crossing works itself. You are told only that the barriers are raised and the power is on, and alarmed after three minutes.
  - Use the loop to let a passenger train pass a freight.

bells: { era: 1972 }
neighbours:
  guildford: { name: Guildford } # ¶7
  haslemere: { name: Haslemere } # ¶5

speed: 70

lines:
  down-main:
    name: Down line
    running: down
    start: { at: -2600, neighbour: guildford }
    end: { at: 7200, neighbour: haslemere }
    draw: { -2600: 190 }
    tracks:
      {
        -2600: YA,
        -1900: YB,
        -1700: YC,
        -700: YD,
        -500: YE,
        -10: YF,
        250: YG,
        600: YH,
        800: YW,
        900: YJ,
        1750: YK,
        1950: YL,
        3193: YM,
        3493: YN,
        4733: YP,
        4933: YQ,
        6300: YR,
        6500: YS,
      }
  up-main:
    name: Up line
    running: up
    start: { at: -2600, neighbour: guildford }
    end: { at: 7200, neighbour: haslemere }
    draw: { -2600: 250 }
    tracks:
      {
        -2600: ZP,
        -1700: ZN,
        -1500: ZM,
        -430: ZL,
        -230: ZK,
        300: ZJ,
        500: ZH,
        1290: ZG,
        1490: ZF,
        2900: ZE,
        3100: ZD,
        4340: ZC,
        4540: ZB,
        6023: ZX,
        6500: ZA,
        6700: ZZ,
      }
  loop:
    name: Down Goods Loop
    running: down
    start: { at: 200, points: 11, on: down-main }
    end: { at: 860, points: 12, on: down-main }
    speeds: { 200: 20 }
    draw: { 250: 104, 810: 104 }
    tracks: { 200: YF, 250: YX, 600: YY, 810: YW }

points: { 11: {}, 12: {} }

signals: # three aspects (¶1)
  WZ195: { line: down-main, at: -1900, head: 3-aspect, worked: automatic, aws: true }
  WZ1: { line: down-main, at: -700, head: 3-aspect, autoButton: true, aws: true }
  WZ3: { line: down-main, at: -10, head: 3-aspect, autoButton: true, aws: true }
  WZ5: { line: down-main, at: 600, head: 3-aspect, autoButton: true, aws: true }
  WZ7: { line: loop, at: 600, head: 3-aspect }
  WZ201: { line: down-main, at: 1750, head: 3-aspect, worked: automatic, aws: true }
  WZ203: { line: down-main, at: 3193, head: 3-aspect, worked: automatic, aws: true } # 1,565 yd short (¶5)
  WZ205: { line: down-main, at: 4733, head: 3-aspect, worked: automatic, aws: true } # 25 yd short (¶5)
  WZ207: { line: down-main, at: 6300, head: 3-aspect, worked: automatic, aws: true }
  WZ208: { line: up-main, at: 6700, head: 3-aspect, worked: automatic, aws: true }
  WZ206: { line: up-main, at: 4540, head: 3-aspect, worked: automatic, aws: true }
  WZ204: { line: up-main, at: 3100, head: 3-aspect, worked: automatic, aws: true }
  WZ202: { line: up-main, at: 1490, head: 3-aspect, worked: automatic, aws: true }
  WZ2: { line: up-main, at: 500, head: 3-aspect, autoButton: true, aws: true }
  WZ4: { line: up-main, at: -230, head: 3-aspect, autoButton: true, aws: true }
  WZ196: { line: up-main, at: -1500, head: 3-aspect, worked: automatic, aws: true }

places:
  farncombe-down: { name: Farncombe Down platform, line: down-main, from: -215, to: -25 }
  farncombe-up: { name: Farncombe Up platform, line: up-main, from: -215, to: -25 }
  godalming-down: { name: Godalming Down platform, line: down-main, from: 1505, to: 1735 }
  godalming-up: { name: Godalming Up platform, line: up-main, from: 1505, to: 1735 }
  milford-down: { name: Milford Down platform, line: down-main, from: 4550, to: 4730 }
  milford-up: { name: Milford Up platform, line: up-main, from: 4555, to: 4735 }
  loop: { name: Down Goods Loop, kind: standage, line: loop, from: 260, to: 595 }

treadles:
  MA: { line: down-main, at: 3017 } # 1,741 yd short (¶5)
  MB: { line: down-main, at: 3493 } # 1,265 yd
  MC: { line: down-main, at: 4472 } # 286 yd
  MD: { line: down-main, at: 4736 }
  ME: { line: down-main, at: 4772 }
  MF: { line: up-main, at: 6499 }
  MG: { line: up-main, at: 6023 }
  MH: { line: up-main, at: 4744 }

crossings:
  milford:
    name: Milford
    at: 4758 # ¶5
    lines: [down-main, up-main]
    seconds: { amber: 5, red: 7, lowering: 7, raising: 6, alarm: 180 } # ¶6
    approaches:
      - warning: MA
        strikeIn: MB
        track: YN
        strikeOut: ME
        stopping: { treadle: MC, delay: 15, signal: WZ205, held: 45, barriersDown: 11, overrun: MD } # ¶5, ¶6
      - { warning: MF, strikeIn: MG, track: ZB, strikeOut: MH }

routes:
  - { from: WZ3, to: WZ5 }
  - { from: WZ3, to: WZ7, indicator: 1, approachControl: { track: YE, seconds: 15 } }

stock: # the 4-car unit is the report's class (¶3); the figures are assumed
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

look:
  {
    casing: "#3d4a55",
    paper: "#c9cfd1",
    tracks: ["#23282c", "#5a4a7a", "#2f6a72", "#7d4a28"],
    livery: "#2a5d8f",
  }
window: { at: 0, hidden: [{ by: bridge, from: -120, to: -112 }] }

diagram:
  size: [1480, 450]
  columns:
    {
      -2600: 24,
      -1900: 96,
      -1500: 140,
      -700: 210,
      -230: 300,
      -215: 312,
      -25: 368,
      -10: 384,
      200: 450,
      250: 490,
      500: 540,
      600: 580,
      810: 636,
      860: 676,
      900: 696,
      1490: 750,
      1505: 760,
      1735: 812,
      1750: 824,
      3017: 910,
      3193: 956,
      3493: 1020,
      4472: 1090,
      4550: 1116,
      4730: 1170,
      4733: 1180,
      4736: 1196,
      4754: 1244,
      4762: 1264,
      4772: 1286,
      6023: 1330,
      6300: 1356,
      6700: 1400,
      7200: 1456,
    }
  title: [1000, 40]
  switches: [740, 384]
  box: [410, 310]
  platforms: [[312, 212, 56, 16], [760, 212, 52, 16], [1116, 212, 54, 16]]
  labels:
    - { text: GUILDFORD, at: [24, 316], align: left }
    - { text: HASLEMERE, at: [1456, 116], align: right }
    - { text: FARNCOMBE, at: [320, 116] }
    - { text: GODALMING, at: [786, 116] }
    - { text: MILFORD, at: [1140, 116] }
