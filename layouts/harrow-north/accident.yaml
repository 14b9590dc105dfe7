# A ¶ cites the report. Whatever has no ¶ is assumed.
format: 1
box: harrow-north
kind: reenactment
name: Harrow North, 1981
summary: A nut works loose in a lever lock. An ordinary move by the signaller changes the junction in front of a train.
order: 13
start: "20:53"
end: "20:59"
seed: 1
aids: false
dark: true

parameters:
  selectAfter:
    {
      label: Next route selected after 19 and 21 go back,
      unit: s,
      value: 17,
      min: 4,
      max: 40,
      step: 0.5,
      source: fitted to ¶6,
    }
  speed: { label: Speed of T40, unit: mph, value: 28, min: 15, max: 30, step: 0.5, source: ¶8 gives 25 to 30 }

trains:
  - id: T40 # ¶6
    name: 20.35 Baker Street to Watford
    stock: a60
    enters: { from: harrow-south, line: nb-local, at: "20:53" }
    calls: [{ at: platform-3, depart: "20:55:50" }]
    leaves: { to: north-harrow }
    driver: { coastsAbove: $speed, reaction: 9.5 }
  - id: T6 # ¶10
    name: Southbound, crossing to the Local
    stock: a60
    enters: { from: moor-park, at: "20:56:15" }
    calls: [{ at: platform-6, depart: "21:00" }]
    leaves: { to: harrow-south, line: sb-local }

faults:
  - { kind: lock-failed, on: IMR21 } # ¶18

recorded: # ¶10
  - { at: "20:55:20", handOver: true }
  - { after: 10, do: [push 19, push 21] }
  - { after: 10, do: push 17 }
  - { when: track AL occupied, after: 2, do: restore 17 }
  - { when: track AO occupied, after: 2, do: [restore 19, restore 21] }
  - { after: $selectAfter, do: [push 47, push 45] }

whatIfs:
  sound-lock:
    name: A sound lock on lever 21
    text: The lock nut is in place, so the latch holds the machine's lever until the train is through the junction.
    source: ¶5, ¶19
    scenario: { faults: [] }
  ao-locks-217:
    name: AO locks 217
    text: A train anywhere between JB21 and the junction locks the movable angles directly, whatever the levers do.
    source: ¶20, ¶22
    box: { points/217/lockedBy: [AO, AR, PA, SE] }
  second-test:
    name: The inquiry's second test
    text: >-
      With no trains, track circuits are worked by hand and the lock is held off. The levers go back while the imagined
      train is on both sides of JB21. Could JB47 have cleared, as the signaller believed?
    source: ¶19
    trial: true
    scenario:
      trains: []
      recorded:
        - &set-up { do: [fault track-occupied PF, push 19, push 21], handOver: true }
        - &approach { after: 10, do: [fault track-occupied AM] }
        - &pass { after: 10, do: [fault track-occupied AO] }
        - &restore { after: 10, do: [restore 19, restore 21, push 47, push 45] }
        - &clear-am { after: 10, do: [mend track-occupied AM] }
        - &foul { after: 20, do: [fault track-occupied AR, fault track-occupied PA, mend track-occupied AO] }
        - &clear { after: 10, do: [mend track-occupied AR, mend track-occupied PA, fault track-occupied AT] }
        - &rail-circuit { after: 10, do: [fault treadle-worked ΔAT] }
      facts: &tested
        - {
            what: The machine's (IMR) levers with AO occupied,
            source: ¶19,
            report: "19 and 215 normal, 217 reversed",
            measure: state,
            of: [lever IMR19, lever IMR215, lever IMR217],
            at: fault AR began,
            is: "IMR19 normal, IMR215 normal, IMR217 reverse",
          }
        - {
            what: JB45 or JB47 clearing before ΔAT is worked,
            source: ¶19,
            report: Never,
            measure: count,
            of: [signal JB45, signal JB47],
            at: [fault AT began],
            after: 9,
            within: [0, 0],
          }
        - {
            what: JB45 and JB47 once AT and ΔAT are occupied,
            source: ¶19,
            report: Both clear,
            measure: state,
            of: [signal JB45, signal JB47],
            is: "JB45 clear, JB47 clear",
          }
  third-test:
    name: The inquiry's third test
    text: The same, but the levers go back a little later, once AM has cleared.
    source: ¶19
    trial: true
    scenario:
      trains: []
      recorded: [*set-up, *approach, *pass, *clear-am, *restore, *foul, *clear, *rail-circuit]
      facts: *tested

story:
  report: Report on the Derailment that occurred on 7th September 1981 at Harrow North Junction (Department of Transport)
  date: Monday 7 September 1981
  scene:
    - heading: The place
      text: >-
        Half a mile beyond Harrow-on-the-Hill, on London's Metropolitan line, two crossovers join the Local and Main
        lines. Crossover 217 brings southbound trains from the Main to the Local. On the way it cuts across the
        Northbound Local, by a crossing with moving rails called movable angles.
      source: ¶1
      show: points 217
    - heading: The day
      text: >-
        It is just before nine, and dark. Train T40 is leaving for Watford with 47 passengers, and T6 is coming the other
        way, to cross behind it. Nobody will be hurt.
      source: Opening summary, ¶6, ¶10
    - heading: How the equipment works
      text:
        - >-
          The signaller's small levers only ask for a route. The real locking is in a machine room near the junction, where air
          motors move a second set of levers as soon as it is safe. So the next route can be asked for early, and waits its turn.
        - >-
          What makes it wait is an electric lock. It stops the machine's lever 21 going right back until the train has cleared
          the junction, and lever 21 in turn holds 217. Track circuit AO, between the signal and the junction, does not lock 217.
      source: ¶3, ¶4, ¶5, ¶17
      show: [lever 21, lever IMR21, lever IMR217, track AO]
    - heading: What the signaller knew
      text: >-
        Lever 21 had been sticking, and a fitter had seen to it two days before. Nobody knew that a lock nut had fallen
        from its electric lock, so that the latch no longer caught.
      source: ¶12, ¶14, ¶18
      show: lever IMR21
  terms:
    Movable angles: A crossing of two lines whose rails move to suit the road that is set. Also called switch diamonds.
    Track circuit: A length of line that senses wheels, and lights up on the diagram while any are on it.
    Route holding: Keeping the points ahead of a train locked after it has passed its signal.
    Pre-selection: Asking for a route before it is free, so that it sets itself as soon as it can.
    IMR: The interlocking machine room. IMR19 is its lever 19.
    Bogie: The swivelling set of wheels under each end of a car.
  steps:
    - when: signal JB17 clear
      text: The signaller pushes 19, 21 and 17 for T40. The machine's levers follow, and the signals clear.
      source: ¶10
      show: [lever 19, lever 21, lever 17]
    - when: track AK occupied
      text: T40 starts away. As it nears the cleared signals, electric locks should fall on the machine's levers 19 and 21.
      source: ¶4, ¶5, ¶8
      show: [lever IMR19, lever IMR21]
    - when: track AO occupied
      text: It passes JB21 at green, keeping within the 30 mph limit. The junction is next.
      source: ¶6, ¶8
      show: [signal JB21, track AO]
    - when: lever IMR21 normal
      text: >-
        The signaller puts 19 and 21 back to the middle, as he always does. In the machine room 19 catches on its lock.
        Lever 21 should too, but goes all the way back.
      source: ¶10, ¶19
      show: [lever IMR19, lever IMR21]
    - when: lever IMR19 normal
      text: The tail of the train clears JB21, which properly frees 19. Now nothing at all is holding the road for T40.
      source: ¶13, ¶19
      show: [lever IMR19, lever IMR21]
    - when: lever 45 push
      text: He pushes 47 and 45 for T6. This is allowed, and should do nothing until T40 has gone.
      source: ¶10, ¶20
      show: [lever 45, lever 47]
    - when: lever IMR217 reverse
      text: The machine finds 217 free and reverses it. AO holds the other crossover, 215, but has no say over this one.
      source: ¶5, ¶13, ¶17
      show: [lever IMR217, track AO]
    - when: derailment
      text: The leading bogie meets the movable angles as they move, and leaves the rails. The wheels behind it are turned left.
      source: ¶6
      show: points 217
    - when: train T40 came-to-rest
      text: The train stops upright, heading onto the Southbound Main. JB45 and JB47 have stayed at danger, so T6 is held well back.
      source: ¶6, ¶19
      show: [signal JB45, signal JB47]
  turn:
    task:
      - T40 is at No. 3 platform, due away at 20:55. Push 19, 21 and 17 for it.
      - T6 will then need 47 and 45 pushed. Put 19 and 21 back to the middle first, when you judge it right.
    did: >-
      He put 19 and 21 back once T40 was on AO, and pushed 47 and 45 for the next train.
    averted: >-
      217 did not move under T40.
    advice: Leave 21 pushed until the diagram shows T40 beyond the junction. That holds the road whether or not the lock does.
    verdict: >-
      The signaller could not have been expected to avert this. Selecting the next route early was how the frame was
      meant to be used, and nothing in the box showed that the lock had failed.
    source: ¶4, ¶20
  closeUp: { from: track AO occupied, after: 10, seconds: 30, at: 1070, yards: 300, line: nb-local }
  findings:
    - {
        text: "A failed electric lock let T40's route be taken away and a conflicting one set, in answer to perfectly proper lever movements.",
        source: ¶20,
      }
    - {
        text: "The lock had lost its lock nut. No other was found with the same fault, and the fitter was not blamed. The fastening was changed all the same.",
        source: "¶18, ¶21",
      }
    - {
        text: "The signaller thought that he saw JB47 clear. Tests showed that it could not have.",
        source: "¶10, ¶19",
      }
    - {
        text: "Track circuit AO should lock 217 directly, so that safety does not rest on one latch. This was done.",
        source: "¶20, ¶22",
      }
  questions:
    - ask: Was the signaller wrong to push 47 and 45 while T40 was still on AO?
      options: ["Yes: he should have waited", "No: the frame was built for routes to be selected early"]
      answer: 2
      why: The inquiry called it legitimate. The locking was there to make the route wait.
    - ask: Why did crossover 215 stay still when 217 moved?
      options: [AO locked it directly and nothing called it, It had no air supply, It was clipped]
      answer: 1
      why: A train on AO held 215. The same track circuit was left out of the locking of 217.
    - ask: What is the lesson in adding AO to the locking of 217?
      options:
        [
          Track circuits never fail,
          "A second, independent lock covers the failure of the first",
          Electric locks are unnecessary,
        ]
      answer: 2
      why: Either one alone would have prevented this accident.
  assumed:
    - The report does not say how soon the next routes were selected. That is fitted so that the angles move under the leading bogie.
    - The angles take three seconds, and track circuit AR starts 15 yards short of them. We have not seen the report's plan.
    - The train starts at 20:55:50, to agree with both the 20.55 departure and the 20.57 derailment. The 9.5 seconds before its brakes bite are fitted to the 150 m of damaged track (¶7).
    - The times between the steps of the inquiry's tests.

facts:
  - { what: Time of the derailment, source: ¶6, report: "20:57", measure: clock, at: derailment, is: "20:57" }
  - {
      what: Speed at the junction,
      source: ¶8,
      report: 25 to 30 mph,
      measure: speed,
      of: T40,
      at: derailment,
      within: [25, 30],
      note: An input to the run.,
    }
  - {
      what: Track circuits when 217 was reversed,
      source: "¶10, ¶19",
      report: "AO occupied, AR clear",
      measure: state,
      of: [track AO, track AR],
      at: lever IMR217 reverse,
      is: "AO occupied, AR clear",
    }
  - {
      what: Bogies derailed,
      source: ¶6,
      report: The leading bogie,
      measure: bogies,
      of: T40,
      is: "Vehicle 1, leading bogie",
    }
  - {
      what: Road taken by the rest of the train,
      source: ¶6,
      report: To the Southbound Main,
      measure: lines,
      of: T40,
      is: "Vehicle 1: derailed. Vehicles 2 to 8: Southbound Main",
    }
  - {
      what: The machine's (IMR) levers afterwards,
      source: ¶13,
      report: "45, 47 and 217 reversed; 19 and 21 normal",
      measure: state,
      of: [lever IMR45, lever IMR47, lever IMR217, lever IMR19, lever IMR21],
      is: "IMR45 reverse, IMR47 reverse, IMR217 reverse, IMR19 normal, IMR21 normal",
    }
  - { what: Points 215 moving, source: ¶13, report: Never, measure: count, of: points 215, within: [0, 0] }
  - {
      what: JB45 or JB47 clearing,
      source: ¶19,
      report: Never,
      measure: count,
      of: [signal JB45, signal JB47],
      within: [0, 0],
    }
  - {
      what: Track circuits showing as it derailed,
      at: derailment,
      after: 3,
      source: ¶13,
      report: AR and PA occupied,
      measure: state,
      of: [track AR, track PA],
      is: "AR occupied, PA occupied",
    }
