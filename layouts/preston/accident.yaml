# The report has no numbered paragraphs, so its headings are cited. Whatever has no citation is assumed.
format: 1
box: preston
kind: reenactment
name: Preston, 1931
summary: A caught wire clears a signal that nobody pulled. The signaller, sure that the train is being held, tries his points again.
order: 15
start: "15:17"
end: "16:14"
seed: 1
aids: false

parameters:
  pointsAfter:
    {
      label: Points 107 reversed after the train passes No. 5,
      unit: s,
      value: 66.4,
      min: 20,
      max: 90,
      step: 0.2,
      source: fitted to the Conclusion,
    }
  restrokeAfter:
    {
      label: Lever 107 put back after 109 will not pull,
      unit: s,
      value: 6.4,
      min: 1,
      max: 30,
      step: 0.2,
      source: fitted to the Conclusion,
    }
  speed:
    { label: Speed of the train, unit: mph, value: 12, min: 6, max: 15, step: 0.5, source: Opening summary }

onTheDay: { neighbours/slow/busy: 1, neighbours/fast/busy: 0, neighbours/east-lancs/busy: 0 } # Report

stock:
  express: &train # an engine and eight coaches, 536 ft long (opening summary)
    vehicles:
      - &engine { kind: steam, feet: 60, bogieCentres: 30, wheelbase: 18, axles: 3 }
      - &coach { kind: coach, count: 8, feet: 59.5, bogieCentres: 40, wheelbase: 9 }
    mph: 60
    acceleration: 0.22
    fullPowerMph: 25
    serviceBrake: 0.55
    emergencyBrake: 0.83 # 85 per cent braking
    buildUp: 6
  passenger: { <<: *train, vehicles: [*engine, { <<: *coach, count: 5 }] }
  goods:
    vehicles:
      [*engine, { kind: wagon, count: 20, feet: 18, wheelbase: 9 }, { kind: van, feet: 24, wheelbase: 16 }]
    mph: 25
    acceleration: 0.11
    fullPowerMph: 14
    serviceBrake: 0.2
    emergencyBrake: 0.24
    buildUp: 6

trains:
  - {
      id: Passenger,
      name: The last train signalled by 141,
      stock: passenger,
      enters: { from: no5-slow, at: "15:20:30" },
      leaves: { to: fast },
    }
  - {
      id: "3.10",
      name: 3.10 from Blackpool,
      stock: passenger,
      enters: { from: no5-slow, at: "16:04:20" },
      leaves: { to: slow },
    }
  - {
      id: Goods,
      name: Goods through No. 10 platform,
      class: 9,
      stock: goods,
      enters: { from: no5-fast, at: "16:08:45" },
      leaves: { to: east-lancs },
    }
  - id: "3.15"
    name: 3.15 Blackpool to Leeds
    class: 1
    stock: express
    enters: { from: no5-slow, at: "16:10:20", mph: $speed }
    leaves: { to: east-lancs, or: fast } # Report
    driver: { coastsAbove: $speed, reaction: 19 }

faults:
  - { kind: wire-jammed, on: 141 } # Conclusion

recorded: # Evidence
  - { do: [pull 112, pull 113, pull 108] }
  - &attention { when: bell-heard no5-slow 1, after: 2, do: bell no5-slow 1 }
  - &accept { when: bell-heard no5-slow 3-1, after: 3, do: [bell no5-slow 3-1, block no5-slow line-clear] }
  - { after: 4, do: bell fast 1 }
  - { when: bell-heard fast 1, after: 2, do: bell fast 3-1 }
  - &entering { when: bell-heard no5-slow 2, after: 2, do: [bell no5-slow 2, block no5-slow train-on-line] }
  - { at: "15:21", do: pull 141 }
  - { after: 35, do: bell fast 2 }
  - {
      when: train Passenger left,
      after: 2,
      do: [restore 141, restore 113, restore 112, pull 113, bell no5-slow 1],
    }
  - &out { when: bell-heard no5-slow 1, after: 2, do: [bell no5-slow 2-1, block no5-slow normal] }
  - { when: bell-heard fast 1, after: 2, do: bell fast 1 }
  - { when: bell-heard fast 2-1, after: 2, do: bell fast 2-1 }
  - *attention
  - *accept
  - { after: 4, do: bell slow 1 }
  - { when: bell-heard slow 1, after: 2, do: bell slow 3-1 }
  - { when: bell-heard slow 2-4-2, after: 4, do: bell slow 2-4-2 }
  - *entering
  - { at: "16:05", do: pull 117 }
  - { after: 35, do: bell slow 2 }
  - { when: train 3.10 left, after: 2, do: [restore 117, bell no5-slow 1] }
  - *out
  - { when: bell-heard slow 1, after: 2, do: bell slow 1 }
  - { when: bell-heard slow 2-1, after: 2, do: [bell slow 2-1, pull 104, pull 102] }
  - { when: bell-heard no5-fast 1, after: 2, do: bell no5-fast 1 }
  - { when: bell-heard no5-fast 1-4, after: 3, do: [bell no5-fast 1-4, block no5-fast line-clear] }
  - { after: 4, do: bell east-lancs 1 }
  - { when: bell-heard east-lancs 1, after: 2, do: bell east-lancs 1-4 }
  - { after: 8, do: pull 145 }
  - *attention
  - { when: bell-heard no5-fast 2, after: 2, do: [bell no5-fast 2, block no5-fast train-on-line] }
  - *attention
  - { at: "16:10", do: bell east-lancs 2 }
  - { at: "16:10:10", handOver: true }
  - { at: "16:10:25", do: [restore 145, bell no5-slow 4, block no5-slow line-clear] }
  - {
      when: train 3.15 entered,
      after: 5,
      do: [bell no5-slow 2, block no5-slow train-on-line, restore 108, pull 103],
    }
  - { when: bell-heard east-lancs 1, after: 2, do: bell east-lancs 1 }
  - { when: bell-heard east-lancs 2-1, after: 2, do: bell east-lancs 2-1 }
  - { at: "16:10:33", after: $pointsAfter, do: pull 107 }
  - { after: 4, do: pull 109 }
  - { after: $restrokeAfter, do: restore 107 }
  - { after: 3.4, do: pull 107 }

whatIfs:
  wire-detectors:
    name: Detectors in the signal wires
    text: Each wire runs through a slide at the points. A wire caught in the off position then holds every set that the arm leads over, and gives itself away at 3.22 when their bolt, 113, will not come out. The next train stops at the gantry, and the 3.15 is never let in.
    source: Remarks
    box: { signals/139/detects: null, signals/141/detects: null, signals/118/detects: null }

story:
  report: Report on the accident of 12th October 1931 at Preston, London, Midland and Scottish Railway (Ministry of Transport)
  date: Monday 12 October 1931
  scene:
    - heading: The place
      text: >-
        North of Preston station, No. 4 box sorts trains into ten platforms with 183 levers. A gantry of signals spans the lines.
        Almost beneath it are points 107, where a train on the Up Slow can turn left for the East Lancashire platforms.
      source: Description, Signalling, Evidence
      show: points 107
    - heading: The day
      text: >-
        It is a fine afternoon. The 3.15 from Blackpool to Leeds is on time, and is to run through by the East Lancashire line.
        Its driver has been told that he may be sent that way or by the Fast line. Twenty-two passengers will be hurt or shaken.
      source: Opening summary, Report
    - heading: How the equipment works
      text:
        - >-
          Each signal is an arm pulled by a long wire. These are shared with No. 5, the box before: an arm falls only when both
          boxes have pulled. One lever at No. 5 serves three arms, and No. 4's levers choose between them.
        - >-
          Points are bolted by a separate lever, and a bar beside the rail stops the bolt moving under a train. But nothing holds
          points that are already unbolted, and nothing at the points checks the signal wires.
      source: Signalling
      show: [signal 141, lever 107, lever 108, lever 109]
    - heading: What the signaller knew
      text: >-
        He had worked this box for eighteen years. At five past four he saw arm 141 off with its lever back, reported it, and
        saw it return to danger. He took the fault to be at No. 5's end. No indicator in either box showed what the other had pulled.
      source: Evidence, Conclusion
      show: signal 141
  terms:
    On and off: An arm that is level is on, and means stop. One that is lowered is off, and means go.
    Slot: A linkage that lets an arm fall only when two boxes both pull for it.
    Facing point lock: A bolt that holds points still for a train running towards their tips.
    Calling-on arm: A small arm that lets a train draw slowly into an occupied platform.
    Detector: A slide that lets a signal wire move only if the points are right, and the points only if the wire is back.
  steps:
    - when: lever 141 normal
      text: >-
        Fifty minutes before the accident, lever 141 is put back after a train. Somewhere its wire is caught, perhaps under something
        left by a track gang. The arm goes back when No. 5 lets go, so all looks well.
      source: Evidence, Conclusion
      show: lever 141
    - when: signal 117 clear
      text: >-
        The 3.10 from Blackpool is called on to No. 2 platform. No. 5 has pulled for it, and 141 has dropped as well. The signaller
        sees this from the window, and sends word to the lineman.
      source: Evidence
      show: [signal 141, signal 117]
    - when: [signal 117 clear, signal 141 danger]
      text: No. 5 puts his lever back, and the arm rises. Each signaller supposes that the trouble is at the other's end.
      source: Evidence, Conclusion
      show: signal 141
    - when: [train Goods entered, block no5-slow accepted]
      text: Once a goods train has cleared the East Lancashire line, the signaller accepts the 3.15. He has yet to set its road, and expects the gantry to hold it.
      source: Evidence
    - when: [train Goods entered, signal 141 clear]
      text: No. 5 pulls for the train without looking at the gantry, and 141 drops again. The levers here still say that every arm is on.
      source: Evidence
      show: signal 141
    - when: lever 107 reverse
      text: The driver sees a signal that he has been told to expect, and comes on at 12 mph. The signaller reverses 107 just ahead of the engine.
      source: Evidence, Conclusion
      show: lever 107
    - when: refused 109
      text: He tries to bolt them with 109. It will not come. The likely reason, and the reason here, is that the engine is on the bar. He does not know that any train is there.
      source: Evidence, Conclusion
      show: lever 109
    - when: derailment
      text: He does the natural thing with points that will not bolt, and works them again. They go back under the second coach, which is vehicle 3 in the picture.
      source: Conclusion
      show: [lever 107, points 107]
    - when: derailment
      after: 4
      text: They come over once more under the third. Its leading bogie has probably gone the wrong way, and perhaps the one before. Both coaches are dragged off the rails.
      source: Conclusion
      show: points 107
    - when: train 3.15 came-to-rest
      text: The driver hears shouting and stops. The engine, the first coach and the last five are all on the East Lancashire road.
      source: Report, Evidence
  turn:
    task:
      - A goods train is clearing the East Lancashire line. No. 5 has offered the 3.15 from Blackpool, which is to follow it.
      - Five minutes ago you saw arm 141 off with its lever back. The lineman has not reached it yet.
      - To accept, tap four beats to No. 5 Slow and press its green button. For the road, put back 145 and 108, then pull 103, 107 and 109. Answer any bell by repeating it.
    did: >-
      He accepted first, and reversed 107 about a minute later. When 109 would not pull, he put 107 back and pulled it again.
    averted: >-
      Points 107 were not moved under the train.
    advice: >-
      Set and bolt the road before you accept, and watch the gantry when No. 5 pulls. If a bolt will not go in, look out of
      the window before you touch the points again.
    verdict: >-
      On the day, the signallers could probably have averted it. The report does not blame the second stroke of the points, but finds that both
      men should have kept watching a signal that they knew to be faulty.
    source: Conclusion
  closeUp: { from: train 3.15 entered, after: 60, seconds: 50, at: 560, yards: 260, line: up-slow }
  findings:
    - {
        text: "Points 107 were moved under the train. The signaller did not remember doing it, but must have restroked them when the bolt would not go in.",
        source: Conclusion,
      }
    - {
        text: "The chief cause was the false clear at 141. Its cause was never found, but a weight left on the wire seemed most likely. The driver was right to obey it.",
        source: Conclusion,
      }
    - {
        text: "Both signallers bore some responsibility, for not watching the arm after it had been seen off.",
        source: Conclusion,
      }
    - {
        text: "Detectors in the signal wires would very probably have prevented it. Modern equipment was recommended at the next renewal.",
        source: Remarks,
      }
  questions:
    - ask: Why did 141 go back to danger after the 3.10, with its wire still caught?
      options:
        [
          The wire freed itself,
          "No. 5 put back his lever, and either box can restore the arm",
          The lineman put it back,
        ]
      answer: 2
      why: That made the signal look mended, when it now answered to No. 5 alone.
    - ask: What was lever 109 telling the signaller when it would not pull?
      options: [The points had not closed, "Either that, or a train was on the bar", The wire was caught]
      answer: 2
      why: The two feel the same at the lever. Only the window could tell them apart.
    - ask: How would a detector have helped?
      options:
        [
          It would have rung a bell,
          It would have freed the wire,
          The caught wire would have held the points still,
        ]
      answer: 3
      why: With the wire off, its slide stays in the points' slide. They could not have been unbolted or moved.
  assumed:
    - What held the wire was never found. Here the wire catches when 141 is pulled at 3.21.
    - The moments at which 107 was pulled, put back and pulled again are fitted to the wheels that went the wrong way.
    - The 19 seconds before the driver braked are fitted, so that the whole train passes the points.
    - The other trains of that hour and the messages to the lineman are left out. The bells and the wheel spacing are assumed.
    - Vehicles are counted with the engine and its tender as the first, so the second and third coaches are vehicles 3 and 4.

facts:
  - {
      what: Last pull of lever 141,
      source: Evidence,
      report: "15:21",
      measure: clock,
      at: lever 141 reverse,
      is: "15:21",
    }
  - {
      what: Time of the derailment,
      source: Opening summary,
      report: About 16:11,
      measure: clock,
      at: derailment,
      is: "16:11",
    }
  - {
      what: Speed at the points,
      source: Opening summary,
      report: About 12 mph,
      measure: speed,
      of: "3.15",
      at: derailment,
      within: [11, 13],
      note: An input to the run.,
    }
  - {
      what: Arm 141 and its levers as the train approached,
      source: Report,
      report: "Off, with 141 normal and 111 pulled",
      measure: state,
      of: [signal 141, lever 141, lever 111],
      at: lever 107 reverse,
      is: "141 clear, 141 normal, 111 reverse",
    }
  - {
      what: Failed attempts to pull 109,
      source: Evidence,
      report: One,
      measure: count,
      of: refused 109,
      within: [1, 1],
    }
  - {
      what: Derailed,
      source: Opening summary,
      report: The second and third coaches,
      measure: derailed,
      is: Vehicles 3 and 4,
    }
  - {
      what: Where the train stood,
      source: Report,
      report: "The engine, first and last five coaches on the East Lancashire road",
      measure: lines,
      of: "3.15",
      is: "Vehicles 1 and 2: Up East Lancashire. Vehicles 3 and 4: derailed. Vehicles 5 to 9: East Lancashire connection",
    }
  - {
      what: Distance to stop from the brake being applied,
      source: Evidence,
      report: About an engine length (20 yd),
      measure: distance,
      of: "3.15",
      since: train 3.15 emergency-brake,
      at: train 3.15 came-to-rest,
      within: [13, 27],
    }
