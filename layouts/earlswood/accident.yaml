# A ¶ cites the report. Whatever has no ¶ is assumed.
format: 1
box: earlswood
kind: reenactment
name: Earlswood, 1976
summary: A driver's mind wanders. The signal stands only 54 feet from the points, and they are on the move.
order: 12
start: "18:36"
end: "18:41"
seed: 1
aids: false

parameters:
  leversAfter:
    {
      label: First of the six levers after 24T shows occupied,
      unit: s,
      value: 31.5,
      min: 20,
      max: 45,
      step: 0.1,
      source: fitted to ¶37,
    }
  noticesAt:
    { label: Distance from CR29 when the driver sees it, unit: yd, value: 40, min: 10, max: 150, source: ¶40 }
  speed:
    {
      label: Speed at which power is shut off,
      unit: mph,
      value: 17.6,
      min: 10,
      max: 25,
      step: 0.2,
      source: fitted to ¶40,
    }

stock:
  8-car: &unit
    vehicles: [&car { kind: unit, count: 8, feet: 66.5, bogieCentres: 46.5, wheelbase: 8.5 }]
    mph: 90
    acceleration: 0.5
    fullPowerMph: 28
    serviceBrake: 0.7
    emergencyBrake: 0.85
    buildUp: 2
    electric: true
  12-car: {
      <<: *unit,
      vehicles: [{ <<: *car, count: 12 }],
      acceleration: 0.4,
      serviceBrake: 0.5,
      emergencyBrake: 0.51,
    } # ¶36

trains:
  - id: 1G02 # ¶37
    name: 18.02 Victoria to Gatwick Airport
    stock: 8-car
    enters: { from: quarry, at: "18:37" }
    leaves: { to: salfords, line: down-main }
  - id: 1B04 # ¶34
    name: 18.04 Victoria to Brighton
    stock: 12-car
    enters: { from: redhill-b, at: "18:37:40", mph: 0 }
    leaves: { to: salfords, line: down-through }
    driver: { coastsAbove: $speed, noticesAt: $noticesAt }

faults:
  - { kind: driver-inattentive, on: 1B04, when: track 24T occupied } # ¶41

recorded:
  - { when: bell-heard redhill-b 1, after: 2, do: bell redhill-b 1 }
  - { when: bell-heard redhill-b 4, after: 3, do: [bell redhill-b 4, block redhill-b line-clear] }
  - { after: 5, do: [pull 22] } # ¶37
  - { after: 6, do: [pull 21, pull 31] }
  - { when: bell-heard redhill-b 2, after: 2, do: [bell redhill-b 2, block redhill-b train-on-line] }
  - { after: 22, do: pull 28 }
  - { after: 5, handOver: true }
  - { when: track 24T occupied, after: $leversAfter, do: restore 28 } # six levers (¶39)
  - { after: 2, do: restore 21 }
  - { after: 2, do: restore 22 }
  - { after: 2, do: pull 57 }
  - { after: 2, do: pull 30 }
  - { after: 2, do: pull 26 }

whatIfs:
  aws:
    name: AWS
    text: A horn sounds in the cab 200 yards before any signal that is not green.
    source: ¶41, ¶44
    box: { signals/CR28/aws: true, signals/CR29/aws: true }
  resignalled:
    name: The 1977 resignalling
    text: One signal takes the place of CR28 and CR29, half way between them. A separate overlap track circuit beyond it locks points 57.
    source: ¶43
    box:
      signals/CR28: null
      signals/CR29/at: 610
      signals/CR29/overlap: 200
      routes/CR28: null
      levers/28: {}
      neighbours/redhill-b/homeNormal: [29, 30]
      neighbours/redhill-b/treadle: { id: RB, after: [29, 30], restored: [29, 30] }
      lines/down-main/tracks/612: 24AT
      points/57/lockedBy: [24AT, 25T, 42T, 13T]
  overlap-track-circuit:
    name: An overlap track circuit alone
    text: >-
      The signal stays where it is, and the 49 feet beyond it lock points 57. A stroke begun just before the train passes
      the signal can still catch it, so try moving the levers a little earlier.
    source: ¶43
    box:
      lines/down-main/tracks/800.5: 24AT
      points/57/lockedBy: [24AT, 25T, 42T, 13T]

story:
  report: Report on the Derailment that occurred on 12th February 1976 at Shortlands Junction (Department of Transport), paragraphs 34 to 44
  date: Thursday 13 May 1976
  scene:
    - heading: The place
      text: >-
        Earlswood is on the London to Brighton line, just south of Redhill. Trains from Redhill meet the faster
        Through lines here, and two crossovers let them change places. Points 57 take a train from Redhill across to the
        Through line. Points 22 bring one the other way.
      source: ¶35, ¶37
      show: [points 57, points 22]
    - heading: The day
      text: >-
        It is the evening peak, three months after a very similar derailment at Shortlands. A Gatwick train is to cross
        from the Through line, and a twelve-coach Brighton train from Redhill is to cross to it straight afterwards.
      source: ¶34, ¶36, ¶37
    - heading: How the equipment works
      text:
        - >-
          Levers work the colour-light signals and the points, which take about four seconds to move. CR28 shows yellow to
          warn that the next signal, CR29, is red. CR29 stands just 54 feet from points 57.
        - >-
          Track circuit 25T locks those points, but starts less than two yards from them. 24T covers the line up to CR29
          and 49 feet past it, and locks nothing. There is no AWS.
      source: ¶38, ¶44
      show: [signal CR29, track 24T, track 25T]
    - heading: What the signaller knew
      text: >-
        The Brighton train was approaching a red signal, which its driver was well used to. The window gave a good
        view, but changing the road took six lever movements, made facing away from it.
      source: ¶39, ¶41
      show: [lever 22, lever 57]
  terms:
    Points: Movable rails that steer a train onto one line or another. Their tapered ends are the blades.
    Track circuit: A length of line that senses wheels, and lights up on the diagram while any are on it.
    Overlap: Spare line beyond a signal, in case a train fails to stop there.
    Normal and reversed: A lever's two positions, back in the frame and pulled over.
    Bogie: The swivelling set of wheels under each end of a coach.
    AWS: The Automatic Warning System, which sounds a horn in the cab before a signal that is not green.
  steps:
    - when: signal CR20 clear
      text: The road is set for the Gatwick train to cross over points 22. While it is, the locking keeps CR29 at danger.
      source: ¶37
      show: [points 22, signal CR29]
    - when: signal CR28 caution
      text: The Brighton train has left Redhill on time. CR28 changes from red to yellow as it approaches, which means stop at the next signal.
      source: ¶38, ¶40
      show: signal CR28
    - when: track 24T occupied
      text: The train rolls downhill at about 20 mph. The driver glances at the old engine sheds where he once worked, and his attention drifts.
      source: ¶40, ¶41
      show: track 24T
    - when: lever 28 normal
      text: The Gatwick train has gone. The signaller turns to the frame to change the road, and now has his back to the window.
      source: ¶37, ¶39
      show: [lever 21, lever 22, lever 28]
    - when: train 1B04 emergency-brake
      text: Forty yards from CR29 the driver sees that it is still red, and makes an emergency brake application.
      source: ¶40
      show: signal CR29
    - when: spad 1B04
      text: The train cannot stop in that distance, and passes the signal. It is still on 24T, so the diagram does not change.
      source: ¶34, ¶38
      show: track 24T
    - when: lever 57 reverse
      text: The signaller pulls 57. No wheel has reached 25T, so the lever is free.
      source: ¶37, ¶38
      show: [lever 57, track 25T]
    - when: derailment
      text: The leading wheels arrive with the blades part way across, and leave the rails.
      source: ¶37
      show: points 57
    - when: train 1B04 came-to-rest
      text: The train stops some 50 yards on, with only its leading bogie off, and little damage.
      source: ¶37
  turn:
    task:
      - The Gatwick train (1G02) is crossing in front of the Brighton train (1B04), which is running towards CR29.
      - Once the first has gone, send the second to the Down Through. Put back 21 and 22, then pull 57, 30 and 26.
    did: >-
      He worked six levers without looking round. Here that means pulling 57 just as the train passes CR29.
    averted: >-
      Points 57 were standing still when the train reached them.
    advice: Watch from the window until the train has stopped before you pull 57, or have the road set well before it gets there.
    verdict: >-
      The report does not show that the signaller could have averted this. He was working his levers properly, and
      had no way to tell that the driver would not stop. You know what is coming, and he did not.
    source: ¶39
  closeUp: { from: track 24T occupied, after: 14, seconds: 42, at: 760, yards: 340, line: down-main }
  findings:
    - {
        text: "The driver admitted passing CR29 at danger. He was in a reverie, and the inspector could find no reason for it.",
        source: "¶34, ¶41, ¶42",
      }
    - { text: "Facing the frame, the signaller had no way of knowing.", source: ¶39 }
    - {
        text: "AWS would have roused this driver, unlike the one at Shortlands, who knew that his signal was red.",
        source: "¶41, ¶44",
      }
    - {
        text: "A separate overlap track circuit locking the points would have prevented it. That was to come in 1977, with the signal moved back.",
        source: ¶43,
      }
  questions:
    - ask: Why would AWS have helped here, but not at Shortlands?
      options:
        [
          This train was slower,
          "This driver had not noticed the signal, and the horn would have told him",
          AWS would have locked the points,
        ]
      answer: 2
      why: AWS wins back a driver's attention. It cannot change the mind of one who is already watching the signal.
    - ask: Why move the signal back, as well as adding a track circuit?
      options:
        [
          "A train covers 54 feet in less time than the points take to move",
          So that the signaller can see it,
          To make room for longer trains,
        ]
      answer: 1
      why: Points that start moving just before a train passes the signal are still moving when it reaches them.
    - ask: What did the diagram show as the train passed CR29?
      options: [An alarm, 25T lighting up, No change]
      answer: 3
      why: The same track circuit, 24T, lay on both sides of the signal.
  assumed:
    - The report gives no time of day. The clock, the train numbers and the Gatwick train's length are assumed.
    - Which six levers were worked, two seconds apart, and when the first was touched. That is fitted so that 57 moves under the leading bogie.
    - The emergency brake rate, 0.51 m/s², is fitted to where the train stopped. It is low for brakes found in good order (¶36).
    - The speed at which the driver shut off power is fitted to give 20 mph at CR28. The gradient then brings it to 22.

facts:
  - {
      what: Speed passing CR28,
      source: ¶40,
      report: Some 20 mph,
      measure: speed,
      of: 1B04,
      at: track 24T occupied,
      within: [19, 21],
      note: The power is fitted to this.,
    }
  - {
      what: Speed when the brake was applied,
      source: ¶40,
      report: About 22 mph,
      measure: speed,
      of: 1B04,
      at: train 1B04 emergency-brake,
      within: [21.5, 22.5],
    }
  - {
      what: Distance from CR29 when the brake was applied,
      source: ¶40,
      report: 40 yd,
      measure: front,
      of: 1B04,
      at: train 1B04 emergency-brake,
      shortOf: 800,
      within: [38, 42],
      note: An input to the run.,
    }
  - {
      what: CR29 as the train passed,
      source: ¶34,
      report: At danger,
      measure: state,
      of: signal CR29,
      at: spad 1B04,
      is: CR29 danger,
    }
  - {
      what: Points 57 as the train reached them,
      source: ¶37,
      report: Moving,
      measure: state,
      of: points 57,
      at: derailment,
      is: 57 moving,
    }
  - {
      what: Time for points 57 to move,
      source: ¶38,
      report: About 4 s,
      measure: seconds,
      since: lever 57 reverse,
      at: points 57 reverse,
      within: [3.5, 4.5],
    }
  - {
      what: Bogies derailed,
      source: ¶37,
      report: The leading bogie,
      measure: bogies,
      of: 1B04,
      is: "Vehicle 1, leading bogie",
    }
  - {
      what: Distance run after derailing,
      source: ¶37,
      report: 50 yd,
      measure: distance,
      of: 1B04,
      since: derailment,
      at: train 1B04 came-to-rest,
      within: [45, 55],
      note: The brake rate is fitted to this.,
    }
