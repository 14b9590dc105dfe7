# The report has no numbered paragraphs, so its headings are cited. Whatever has no citation is assumed.
format: 1
box: bridgeton-cross
kind: reenactment
name: Bridgeton Cross, 1952
summary: A train is long in a tunnel. The signaller decides that he must have missed it, and forces the lock that says otherwise.
order: 14
start: "12:31"
end: "12:46"
seed: 1
aids: false

parameters:
  steamAfter:
    {
      label: Time for the 12.30 to recover steam,
      unit: s,
      value: 360,
      min: 30,
      max: 420,
      step: 10,
      source: assumed,
    }
  forceAfter:
    {
      label: Instrument forced after the telephone call,
      unit: s,
      value: 10,
      min: 5,
      max: 400,
      step: 5,
      source: assumed,
    }
  speed:
    {
      label: Speed of the 12.35,
      unit: mph,
      value: 15.5,
      min: 4,
      max: 30,
      step: 0.5,
      source: its driver said about 15,
    }

onTheDay:
  neighbours/dalmarnock/asksAfter: 170 # The Accident
  neighbours/dalmarnock/busy: 0
  neighbours/glasgow-green/busy: 0

trains:
  - id: "12.30"
    name: 12.30 Rutherglen to Possil
    stock: three-coaches
    enters: { from: dalmarnock, at: "12:35", mph: 0 }
    calls: [{ at: down }]
    leaves: { to: glasgow-green }
    driver: { coastsAbove: 15 }
  - id: "12.35"
    name: 12.35 Rutherglen to Balloch
    stock: four-coaches
    enters: { from: dalmarnock, at: "12:40", mph: 0 }
    calls: [{ at: down }]
    leaves: { to: glasgow-green }
    driver: { coastsAbove: $speed }

faults:
  - { kind: short-of-steam, on: "12.30", when: train 12.30 entered, after: 87.5, for: $steamAfter } # The Engine

recorded: # Railway Staff
  - { when: bell-heard dalmarnock 1, after: 2, do: bell dalmarnock 1 }
  - { when: bell-heard dalmarnock 3-1, after: 3, do: [bell dalmarnock 3-1, block dalmarnock line-clear] }
  - { after: 4, do: bell glasgow-green 1 }
  - { when: bell-heard glasgow-green 1, after: 2, do: bell glasgow-green 3-1 }
  - { when: instrument glasgow-green line-clear, after: 3, do: [pull 2, pull 3, pull 4, pull 1] }
  - { when: bell-heard dalmarnock 2, after: 3, do: [bell dalmarnock 2, block dalmarnock train-on-line] }
  - { when: ringing dalmarnock, after: 3, do: answer, handOver: true }
  - { after: 4, do: hang-up }
  - { after: $forceAfter, do: [restore 1, restore 4, restore 3, restore 2] }
  - { after: 5, do: relieve force }
  - { after: 3, do: release dalmarnock }
  - { after: 3, do: [relieve close, bell dalmarnock 1] }
  - { when: bell-heard dalmarnock 1, after: 2, do: [bell dalmarnock 2-1, block dalmarnock normal] }
  - { when: bell-heard dalmarnock 1, after: 2, do: bell dalmarnock 1 }
  - { when: bell-heard dalmarnock 3-1, after: 3, do: [bell dalmarnock 3-1, block dalmarnock line-clear] }
  - { after: 5, do: [pull 2, pull 3, pull 4, pull 1] }
  - { when: bell-heard dalmarnock 2, after: 3, do: [bell dalmarnock 2, block dalmarnock train-on-line] }

whatIfs:
  tamper-proof:
    name: A door that cannot be forced
    text: The relieving instrument is altered, as all of them were afterwards, so that only Glasgow Green can unlock it.
    source: Remarks
    box: { relievingInstrument/tamperProof: true }

story:
  report: Report on the Collision which occurred on 18th August 1952 between Dalmarnock and Bridgeton Cross (Ministry of Transport)
  date: Monday 18 August 1952
  scene:
    - heading: The place
      text: >-
        The Glasgow Central Low Level line runs under the city, worked by steam. From Dalmarnock a train climbs through 766
        yards of smoky tunnel to Bridgeton Cross, and then goes on to Glasgow Green. No track circuit shows what is in the tunnel.
      source: The Line
      show: signal 2
    - heading: The day
      text: >-
        It is lunchtime, and quiet. Two local trains are due from Dalmarnock, five minutes apart. The fireman of the first
        has only just joined it, and has never fired this kind of engine. A passenger and three railwaymen will be slightly hurt.
      source: Opening summary, The Engine
    - heading: How the equipment works
      text:
        - >-
          The rule is one train in the tunnel at a time. The boxes agree each train by bell, and record it on a block
          instrument. Here the instrument then locks. Only the train can free it, by pressing a treadle
          beyond this station, after which the starting signal must be put back.
        - >-
          In case a treadle fails there is a release, behind the locked door of the relieving instrument. Opening it takes the
          agreement of the Glasgow Green signaller.
      source: The Signalling, Appendix A
      show: [instrument dalmarnock, relief relief, treadle DT]
    - heading: What the signaller knew
      text: >-
        He had more than twenty years' service. The stove was behind the frame, where a train could pass unseen. He had lately
        been asked about delays. And he knew a knack for jumping the door out of its lock, which he had used for years to save time.
      source: Railway Staff, Remarks
      show: relief relief
  terms:
    Block section: The line between two signal boxes. It may hold only one train.
    Line Clear: A box's permission to send a train, shown on the block instrument.
    Train out of Section: The bell signal, 2-1, that says a train has arrived complete.
    Treadle: A lever beside the rail that a passing wheel presses.
    Check lock: A catch that lets a lever back far enough to put its signal to danger, and no further.
  steps:
    - when: lever 1 reverse
      text: The signaller accepts the 12.30 from Dalmarnock, has it accepted by Glasgow Green, and clears all four of his signals.
      source: The Accident
      show: [lever 1, lever 2, lever 3, lever 4]
    - when: instrument dalmarnock train-on-line
      text: Dalmarnock rings that the train is entering the tunnel. He answers, and goes back to his lunch behind the frame.
      source: Railway Staff
      show: instrument dalmarnock
    - when: fault 12.30 began
      after: 30
      text: The engine is losing steam, and its brakes begin to rub. It slows almost to a stand, about 150 yards from daylight.
      source: The Accident, The Engine
    - when: heard dalmarnock
      text: >-
        Dalmarnock has the next train coming, and telephones to ask about the first. The signaller looks at the clock, but not at
        his instruments, and decides that it must have gone by and missed the treadle.
      source: Railway Staff
      show: [instrument dalmarnock, instrument glasgow-green]
    - when: lever 4 checked
      text: >-
        He throws his signals back. The starting lever, 4, stops on its check lock, because no train has been sent on to
        Glasgow Green. He does not notice.
      source: Railway Staff
      show: lever 4
    - when: release dalmarnock
      text: The block is locked against him. Instead of asking Glasgow Green, he forces the door and works the release.
      source: The Accident
      show: relief relief
    - when: [release dalmarnock, instrument dalmarnock line-clear]
      text: He gives Train out of Section for a train that he has not seen, and accepts the 12.35.
      source: Railway Staff
      show: instrument dalmarnock
    - when: [release dalmarnock, lever 4 reverse]
      text: >-
        He clears his signals again, and lever 4 comes over. It should have needed a new Line Clear. Only as he thinks about that
        does he see that the first train has never passed.
      source: Railway Staff
      show: lever 4
    - when: [release dalmarnock, instrument dalmarnock train-on-line]
      text: By then the 12.35 is in the tunnel under a clear distant signal. There is no signal left to stop it.
      source: Railway Staff
    - when: collision
      text: In the smoke its driver does not see the tail lamp ahead. He runs into the 12.30 at about 15 mph.
      source: Railway Staff
  turn:
    task:
      - The 12.30 entered the tunnel from Dalmarnock three minutes ago. You have been at the stove, and did not see it go by.
      - The telephone is ringing. Dalmarnock wants to send the 12.35, and you have been spoken to about delays. Decide whether to free the block. Run the clock to 12:46 to see how it ends.
    did: >-
      He put back 1, 4, 3 and 2, forced the door, pressed the Dalmarnock key behind it, and turned that instrument to Normal. Then he rang 1 and 2-1 to Dalmarnock, answered its 1 and 3-1, and pressed green for Line Clear.
    averted: >-
      There was never more than one train in the tunnel.
    advice: >-
      Believe the instruments. The Dalmarnock block is still locked, and Glasgow Green's still shows Line Clear, so the train has
      not passed. On the Telephone page, ask Glasgow Green how the block stands, and tell Dalmarnock to send no trains.
    verdict: >-
      On the day, the signaller could have averted it simply by waiting. The locking was right, his instruments showed it, and the proper
      release would have meant a call to the one person who knew that the train had not come.
    source: Conclusion, Remarks
  closeUp: { from: train 12.35 entered, after: 60, seconds: 50, at: 640, yards: 460, line: down-main }
  findings:
    - {
        text: "The signaller let two trains into one section by tampering with the relieving instrument.",
        source: Conclusion,
      }
    - {
        text: "The equipment worked properly. Someone had put a coil of wire in the starting lever's lock, but that was judged to have played no part.",
        source: "Signalling Equipment, Remarks",
      }
    - {
        text: "He assumed a treadle failure without looking at his instruments, and pulled a lever that he should have known would be locked.",
        source: Remarks,
      }
    - {
        text: "Forcing the door had become a habit. The inspector believed it was widely known, since neighbouring signallers must have noticed and said nothing.",
        source: Remarks,
      }
    - {
        text: "Every relieving instrument was examined, and altered where it could be opened in this way.",
        source: Remarks,
      }
  questions:
    - ask: The block is still locked, long after a train entered the section. What should you assume?
      options: [The treadle has failed, The train is still there, You forgot to ring it out]
      answer: 2
      why: It is the only assumption that is safe if it turns out to be wrong.
    - ask: Why could the starting signal be pulled a second time?
      options:
        [
          The train had freed it,
          "It had stopped on its check lock, and never gone fully back",
          Glasgow Green gave a second Line Clear,
        ]
      answer: 2
      why: The check lock was waiting for the first train to be sent on. That was a sign that it had not passed.
    - ask: Why does the release need a second signaller?
      options:
        [
          To share the blame,
          To supply the current,
          So that someone else checks that the section is really empty,
        ]
      answer: 3
      why: Glasgow Green had accepted the 12.30 and was still waiting for it.
  assumed:
    - When the engine began to fail is fitted to where it almost stopped. It then crawls at 0.6 mph, and would have recovered after six minutes.
    - The seconds between the signaller's moves, the lever numbers, and the power and brakes of the trains.
    - Here the first train is offered at 12:33. The report has it accepted at 12.31.
    - The trains are known by their departure times, as they were then.

facts:
  - {
      what: The 12.30 enters the tunnel,
      source: The Accident,
      report: "12:35",
      measure: clock,
      at: train 12.30 entered,
      is: "12:35",
    }
  - {
      what: Front of the 12.30 from the tunnel's end when almost at a stand,
      source: The Accident,
      report: About 150 yd,
      measure: front,
      of: "12.30",
      at: fault 12.30 began,
      after: 40,
      shortOf: 766,
      within: [135, 165],
      note: The start of the trouble is fitted to this.,
    }
  - {
      what: Train out of Section is given,
      source: Railway Staff,
      report: "12:38",
      measure: clock,
      at: bell-sent dalmarnock 2-1,
      is: "12:38",
    }
  - {
      what: The 12.35 enters the tunnel,
      source: Railway Staff,
      report: "12:40",
      measure: clock,
      at: train 12.35 entered,
      is: "12:40",
      note: An input to the run.,
    }
  - {
      what: The starting lever when the signals are put back,
      source: Railway Staff,
      report: Held on its check lock,
      measure: state,
      of: lever 4,
      at: release dalmarnock,
      is: 4 on its check lock,
    }
  - {
      what: Pulls of the starting lever,
      source: Railway Staff,
      report: Two,
      measure: count,
      of: lever 4 reverse,
      within: [2, 2],
    }
  - {
      what: Line Clears from Glasgow Green,
      source: Railway Staff,
      report: One,
      measure: count,
      of: instrument glasgow-green line-clear,
      within: [1, 1],
    }
  - {
      what: Time of the collision,
      source: Opening summary,
      report: About 12:40,
      measure: clock,
      at: collision,
      is: ["12:40", "12:41"],
    }
  - {
      what: Speed of the collision,
      source: Railway Staff,
      report: About 15 mph,
      measure: impact,
      within: [14, 16],
      note: The second train's speed is an input.,
    }
  - {
      what: Place of the collision from the tunnel's end,
      source: The Line,
      report: About 150 yd,
      measure: front,
      of: "12.35",
      at: collision,
      shortOf: 766,
      within: [135, 165],
    }
  - what: Time that the 12.30 lost in the tunnel
    source: Railway Staff
    report: About 2 minutes
    measure: seconds
    since: fault 12.30 began
    at: collision
    within: [90, 150]
    note: >-
      The evidence disagrees with itself. The train entered at 12.35 and was still there after 12.40, in a section that took two
      or three minutes to clear. The model follows the signallers' times, not the driver's estimate.
  - what: Distance the 12.30 was pushed
    source: Railway Staff
    report: About 100 yd
    measure: distance
    of: "12.30"
    since: collision
    within: [80, 120]
    note: >-
      Its driver also said that the brakes were fully on. Trains that meet at 15 mph go on together at about 8, and full brakes
      stop that in a few yards. A hundred would need brakes that were barely working.
