# A ¶ cites the report. Whatever has no ¶ is assumed.
format: 1
box: milford
kind: reenactment
name: Milford, 1978
summary: In freezing fog a stopping train slides past its signal, onto a level crossing that is still open to the road.
order: 16
start: "12:40"
end: "12:52"
seed: 1
aids: false
visibility: 75 # 50 to 100 yd (opening summary)
slippery: $adhesion

parameters:
  adhesion:
    {
      label: "Grip approaching Milford, where dry rails are 0.25",
      value: 0.068,
      min: 0.03,
      max: 0.15,
      step: 0.001,
      source: fitted to ¶4,
    }
  braking:
    {
      label: "Share of the full brake that the driver counts on (less means braking sooner)",
      value: 0.95,
      min: 0.5,
      max: 1,
      step: 0.01,
      source: fitted to ¶9,
    }
  carAfter:
    { label: The car comes later by, unit: s, value: 0, min: -10, max: 10, step: 0.5, source: assumed }

onTheDay: # as timed after the accident (¶14)
  crossings/milford/approaches/1/stopping/delay: 17
  crossings/milford/seconds/amber: 6
  crossings/milford/seconds/red: 7.5
  crossings/milford/carsPerHour: 0

stock:
  4-car: # ¶3
    vehicles: [{ kind: unit, count: 4, feet: 66.5, bogieCentres: 46.5, wheelbase: 8.5 }]
    mph: 90
    acceleration: 0.5
    fullPowerMph: 28
    serviceBrake: 0.94
    emergencyBrake: 1.0
    buildUp: 2
    electric: true

trains:
  - id: 2P22
    name: 11.22 Waterloo to Portsmouth Harbour
    stock: 4-car
    enters: { from: guildford, at: "12:41", mph: 50 }
    calls:
      [
        { at: farncombe-down, depart: "12:44" },
        { at: godalming-down, depart: "12:47:40" },
        { at: milford-down },
      ]
    leaves: { to: haslemere }
    driver: { braking: $braking, coastsAbove: 50 } # a full application at his usual mark (¶9)

faults:
  - { kind: low-adhesion, when: treadle MB struck } # ¶9, ¶16

cars:
  - { crossing: milford, meets: down-main, at: "12:50:00.5", after: $carAfter, mph: 10 }

recorded:
  - do: [route WZ1 WZ3, auto WZ1 on, route WZ3 WZ5, auto WZ3 on, route WZ5 WZ201, auto WZ5 on]
  - { when: train 2P22 departed, after: 20, do: select milford stopping, handOver: true } # ¶7
  - { when: ringing 2P22, after: 20, do: answer }
  - { after: 10, do: [hang-up, bell haslemere 6] } # ¶7
  - { after: 8, do: phone control emergency }
  - { after: 5, do: [confirm, phone guildford hold-trains, confirm] }

whatIfs:
  dry-rail:
    name: Dry rails
    text: The same braking at the same mark, with ordinary grip. A test six days later, on drying rails, would have stopped in the station.
    source: ¶16
    scenario: { faults: [] }
  non-stopping:
    name: Non-stopping selected
    text: The crossing is told that the train will not call, and closes the road in good time. The train still slides, right through the station. Had it stopped, the road would have been shut all the while.
    source: ¶5
    scenario: { recorded/2/do: select milford non-stopping }
  short-cycle:
    name: A 27-second crossing
    text: The closing sequence is ten seconds shorter, with three seconds of amber, and its treadles are moved closer to suit.
    source: ¶19, ¶21
    box:
      crossings/milford/seconds/amber: 3
      crossings/milford/approaches/1/stopping/held: 35
      treadles/MB/at: 3835
      lines/down-main/tracks/3493: null
      lines/down-main/tracks/3835: YN
      treadles/MC/at: 4620

story:
  report: Report on the Accident that occurred on 22nd December 1978 at Milford Level Crossing (Department of Transport)
  date: Friday 22 December 1978
  scene:
    - heading: The place
      text: >-
        At Milford in Surrey, on the Waterloo to Portsmouth line, a lane crosses the railway at the far end of the platforms.
        It has automatic half barriers. Signal WZ205 stands on the platform, 25 yards short of the road.
      source: ¶1, ¶5
      show: [crossing milford, signal WZ205]
    - heading: The day
      text: >-
        It is ten to one, in freezing fog. A four-coach stopping train is eight minutes late, but its driver is not hurrying. A
        motorist is coming along the lane with headlights on. The motorist was killed, and was in no way at fault.
      source: Opening summary, ¶9, ¶17
    - heading: How the equipment works
      text:
        - >-
          A fast train closes the road by pressing a treadle 1,265 yards away. For one that calls at Milford, that would keep the
          road shut too long. So the signaller selects Stopping, and the crossing waits for a treadle 286 yards out.
        - >-
          A delay follows, then amber lights, red lights and the barriers. Meanwhile the road is open, and all that protects it is
          the train stopping at WZ205, which is held at danger.
      source: ¶5, ¶6
      show: [treadle MB, treadle MC, signal WZ205]
    - heading: What the signaller knew
      text: >-
        He was at Farncombe, nearly three miles away, being examined that morning on working the box. He knew that the train called
        at Milford. From there, as we have modelled it, he had a few lamps for the crossing, and nothing to show the state of the rails.
      source: ¶5, ¶7, ¶8
  terms:
    Automatic half barriers: Barriers that trains work by themselves. Each closes only the near side of the road.
    Treadle: A lever beside the rail that a passing wheel presses.
    Adhesion: How well wheels grip the rails. Brakes can do no more than the grip allows.
    Obstruction Danger: The emergency bell signal of six beats, which stops trains coming from the next box.
  steps:
    - when: selection milford stopping
      text: The train has stopped normally at Farncombe. The signaller sees it go by and selects Stopping, which is correct.
      source: ¶7, ¶9
      show: crossing milford
    - when: treadle MB struck
      text: After another normal stop at Godalming, it passes the treadle that would close the road for a fast train. This time nothing happens.
      source: ¶5, ¶9
      show: treadle MB
    - when: train 2P22 sliding
      text: At 50 mph the driver brakes fully under the bridge that he always uses as his mark. The wheels lock, and slide.
      source: ¶9, ¶16
    - when: treadle MC struck
      text: The train presses the stopping treadle. The crossing starts a delay, meant to be 15 seconds and found afterwards to be 17.
      source: ¶6, ¶14
      show: treadle MC
    - when: spad 2P22
      text: The driver has made an emergency application, and is sounding the horn. The train slides through the platform and past WZ205.
      source: ¶9, ¶11
      show: signal WZ205
    - when: crossing-collision
      text: A car has driven onto the crossing, with the barriers up and no red lights. The train strikes it.
      source: Opening summary, ¶20
      show: crossing milford
    - when: crossing milford lowering
      text: The train has stopped with its third coach on the road. Only now do the barriers come down.
      source: Opening summary, ¶11
    - when: bell-sent haslemere 6
      text: The box learns of it by telephone. The signaller sends Obstruction Danger, calls the emergency services, and stops trains both ways.
      source: ¶7
  turn:
    task:
      - The 11.22 from Waterloo (2P22) has just left Farncombe in freezing fog. It calls at Godalming and Milford.
      - Make the selection for Milford crossing, and deal with whatever follows.
    did: >-
      He selected Stopping. Told of the accident, he sent Obstruction Danger, called the emergency services, stopped Down trains and had the current cut off.
    averted: >-
      The road was closed before the train reached it. But nothing in the box gave a reason to select Non-stopping for a train that calls there.
    advice: >-
      Stopping is the right selection. After the call, ring 6 to Haslemere and to Guildford, then telephone Control for the
      emergency services and to have the current switched off.
    verdict: >-
      The signaller could not have averted this by working correctly. Selecting Non-stopping would have closed the road, but he had no
      reason to, and it was wrong for this train. What he could do was protect the line and call for help, and he did.
    source: ¶7, ¶18, ¶20
  closeUp: { from: treadle MC struck, after: 6, seconds: 28, at: 4720, yards: 240, line: down-main }
  findings:
    - {
        text: "The crossing and signals had no fault. The motorist most likely drove on before even the amber light showed.",
        source: "¶17, ¶18, ¶20",
      }
    - {
        text: "The inspector held the driver responsible, for using his usual braking in those conditions. Two good stops had not warned him.",
        source: ¶20,
      }
    - {
        text: "The same could happen at any kind of crossing that is open to the road and protected by a signal.",
        source: ¶18,
      }
    - {
        text: "A shorter closing sequence would not have solved it, and no change was recommended.",
        source: "¶19, ¶21",
      }
  questions:
    - ask: With Stopping selected, what protects the road as the train runs in?
      options: [The barriers, The red road lights, Only the train stopping at WZ205]
      answer: 3
      why: The lights and barriers are timed for the train leaving the platform, not for it arriving.
    - ask: A treadle just past WZ205 starts the sequence at once. Why was that no help?
      options:
        [
          It had failed,
          "It is a few seconds from the road, and the barriers need about twenty",
          It works only for fast trains,
        ]
      answer: 2
      why: It was there for trains told to pass the signal slowly, which then wait for the barriers.
    - ask: Why not select Non-stopping for every train?
      options:
        [
          "The road would be shut for minutes, which tempts drivers to go round half barriers",
          The train could not stop,
          The signal would stay red,
        ]
      answer: 1
      why: Half barriers are safe only while the wait is short and a train always comes.
  assumed:
    - The grip of the rails is fitted to where the train stopped. It is ordinary as far as treadle MB, since the earlier stops were normal.
    - The report does not place the driver's bridge. Here he brakes where a full application would just stop him on dry rails.
    - The car's speed of 10 mph, and the second at which it comes. There is no other road traffic.
    - The train's brake rates, its number, and its times before Milford. Its driver makes the call that the guard made (¶7).

facts:
  - {
      what: Time of the accident,
      source: ¶7,
      report: About 12:50,
      measure: clock,
      at: crossing-collision,
      is: "12:50",
    }
  - {
      what: Speed at the braking point,
      source: ¶16,
      report: 50 mph,
      measure: speed,
      of: 2P22,
      at: train 2P22 sliding,
      within: [47, 51],
      note: An input to the run.,
    }
  - {
      what: WZ205 as the train passed,
      source: "¶9, ¶11",
      report: Red,
      measure: state,
      of: signal WZ205,
      at: spad 2P22,
      is: WZ205 danger,
    }
  - {
      what: The crossing as the car drove on,
      source: ¶20,
      report: "Barriers up, and most likely no amber yet",
      measure: state,
      of: crossing milford,
      at: car milford entered,
      is: Open,
    }
  - {
      what: The crossing at the collision,
      source: "Opening summary, ¶9",
      report: "Barriers up, no red lights",
      measure: state,
      of: crossing milford,
      at: crossing-collision,
      is: [Open, Showing amber],
    }
  - {
      what: Cab beyond the middle of the crossing at rest,
      source: ¶4,
      report: About 45 yd,
      measure: front,
      of: 2P22,
      at: train 2P22 came-to-rest,
      beyond: 4758,
      within: [42, 48],
      note: The grip is fitted to this.,
    }
  - {
      what: Amber light,
      source: ¶14,
      report: 6 s,
      measure: seconds,
      since: crossing milford amber,
      at: crossing milford red,
      within: [6, 6],
    }
  - {
      what: Red lights before the barriers move,
      source: ¶14,
      report: 7.5 s,
      measure: seconds,
      since: crossing milford red,
      at: crossing milford lowering,
      within: [7.5, 7.5],
    }
  - {
      what: Barriers start to fall after the train has stopped,
      source: ¶11,
      report: Shortly after,
      measure: seconds,
      since: train 2P22 came-to-rest,
      at: crossing milford lowering,
      within: [0, 10],
    }
  - what: Speed at the collision
    source: ¶9
    report: 5 mph, as the driver judged it
    measure: impact
    within: [3, 7]
    note: >-
      The report's figures disagree. A train that slid from 50 mph would stop from 5 in about four yards, not the 45 that were
      measured. The model keeps the measurement.
