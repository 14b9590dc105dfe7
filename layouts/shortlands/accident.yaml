# A ¶ cites the report. Whatever has no ¶ is assumed.
format: 1
box: shortlands
kind: reenactment
name: Shortlands, 1976
summary: A driver expects a red signal to clear. The signaller sets the road, and the points move under the train.
order: 11
start: "16:04"
end: "16:13"
seed: 1
aids: false

parameters:
  routeAfter:
    {
      label: Route set after BY shows occupied,
      unit: s,
      value: 47.7,
      min: 0,
      max: 60,
      step: 0.1,
      source: fitted to ¶30,
    }
  speed:
    {
      label: Speed of the train,
      unit: mph,
      value: 24.5,
      min: 15,
      max: 35,
      step: 0.5,
      source: ¶30 gives 20 to 25,
    }

trains:
  - id: 2P42 # ¶12
    name: 15.42 Victoria to Orpington
    stock: 8-car
    enters: { from: beckenham, at: "16:04:45" }
    calls: [{ at: down-fast, depart: "16:07:30" }]
    leaves: { to: chislehurst, line: down-main }
  - id: 1G50 # ¶7
    name: 15.50 Victoria to Gillingham
    stock: 4-car
    enters: { from: beckenham, at: "16:07:45", mph: $speed }
    leaves: { to: chislehurst, line: down-slow }
    driver: { coastsAbove: $speed, reaction: 26 }
  - id: 2V00 # ¶15
    name: 16.00 Orpington to Victoria
    stock: 8-car
    enters: { from: chislehurst, line: up-slow, at: "16:11:30" }
    calls: [{ at: up-slow, depart: "16:14" }]
    leaves: { to: beckenham }

faults:
  - { kind: driver-expecting, on: 1G50 } # ¶33

recorded:
  - do: [route EH16 A622, auto EH16 on, route EH8 A620, auto EH8 on, route EH3 EH5, auto EH3 on] # ¶4, ¶12, ¶15
  - { after: 10, do: route EH14 EH16 } # ¶12
  - { when: track CB clear, after: 5, do: cancel EH14 }
  - { when: train 1G50 entered, after: 20, handOver: true }
  - { when: track BY occupied, after: $routeAfter, do: route EH14 EH8 } # ¶14
  - { when: train 1G50 came-to-rest, after: 2, do: bell beckenham 6 } # ¶15
  - { after: 8, do: cancel EH3 }

whatIfs:
  overlap-track-circuit:
    name: A separate overlap track circuit
    text: The line beyond EH14 gets a track circuit of its own, which locks points 41 as soon as a train passes the signal.
    source: ¶43
    box:
      lines/down-main/tracks/1552: BW
      points/41/lockedBy: [BW, BZ, CB]
  aws:
    name: AWS
    text: A horn sounds in the cab before any signal that is not green. The driver must cancel it, or the brakes go on.
    source: ¶33, ¶44
    box: { signals/EG14/aws: true, signals/A616/aws: true, signals/EH14/aws: true }

story:
  report: Report on the Derailment that occurred on 12th February 1976 at Shortlands Junction (Department of Transport)
  date: Thursday 12 February 1976
  scene:
    - heading: The place
      text: >-
        At Shortlands Junction in south-east London, the main line from Victoria divides. A Down train, heading
        away from London, goes straight on to the Fast line or turns left to the Slow line. Points 41 decide
        which, and signal EH14 guards them from 215 yards back.
      source: ¶1, ¶2, ¶5
      show: [signal EH14, points 41]
    - heading: The day
      text: >-
        It is just after four, raining, and the light is going. Earlier a lorry struck the bridge under the Slow
        lines, so the signaller is slowing each train for those lines by keeping EH14 at danger until it is close.
        One passenger will be slightly hurt.
      source: Opening summary, ¶11, ¶14
      show: signal EH14
    - heading: How the equipment works
      text:
        - >-
          The signaller presses a button at each end of a route. The points take six seconds to unbolt, move and
          bolt, and then the signal clears. Nothing will move them once a train is on track circuit BZ, which starts
          two yards short of them.
        - >-
          The track circuit before that is BY. It runs from well short of EH14 to 213 yards past it, and locks
          nothing. There is no AWS.
      source: ¶2, ¶5, ¶6
      show: [track BY, track BZ]
    - heading: What the signaller knew
      text: >-
        He cannot see EH14 from the box, because the line dips away beyond a bridge. When BY lights up he knows that
        a train is near the signal, but not which side of it. His habit is to wait a little, so that it has slowed,
        and then set its route.
      source: ¶3, ¶14
      show: track BY
  terms:
    Points: Movable rails that steer a train onto one line or another. Their tapered ends are the blades, or tips.
    Track circuit: A length of line that senses wheels, and lights up on the diagram while any are on it.
    Overlap: Spare line beyond a signal, in case a train fails to stop there.
    Switch diamonds: A crossing of two lines with movable rails. These move with points 41.
    Bogie: The swivelling set of wheels under each end of a coach.
    AWS: The Automatic Warning System, which sounds a horn in the cab before a signal that is not green.
  steps:
    - when: track BZ occupied
      text: The 15.42 to Orpington goes through on the Fast line. It leaves points 41 lying straight ahead.
      source: ¶12
      show: points 41
    - when: [train 1G50 entered, track CA occupied]
      text: >-
        The 15.50 to Gillingham has followed it slowly from London, with signal after signal clearing as it drew
        near. It is wanted on the Slow line, so EH14 stays at danger for now.
      source: ¶12, ¶22, ¶26
      show: signal EH14
    - when: [train 1G50 entered, track BY occupied]
      text: BY lights up. The signaller waits, to let the train slow down. The driver can see the red light, and expects it to change.
      source: ¶14, ¶33
      show: track BY
    - when: spad 1G50
      text: It does not change, and the train runs past it. Look at the panel. Nothing there has altered, because the train is still on BY.
      source: ¶5, ¶31
      show: [signal EH14, track BY]
    - when: [spad 1G50, route EH14A set]
      text: Believing the train to be short of the signal, the signaller sets the route to the Slow line. BZ is still clear, so the panel accepts it.
      source: ¶14, ¶30
      show: [points 41, track BZ]
    - when: [spad 1G50, track BZ occupied]
      text: The first wheels reach BZ about a second later. That is too late, for the points have been told to go and will finish their stroke.
      source: ¶30, ¶31
      show: track BZ
    - when: derailment
      text: The first coach has gone straight on. The blades move under the second, and its wheels drop between the two roads.
      source: ¶8, ¶30
      show: points 41
    - when: derailment
      after: 7
      text: The switch diamonds have moved too, and turn the first coach onto the Up Slow. The last two coaches follow the new road to the Down Slow.
      source: Opening summary, ¶8
    - when: [derailment, signal EH3 danger]
      text: >-
        The train has stopped outside the box, across both Slow lines. The signaller sends Obstruction Danger,
        and puts EH3 back to stop a train coming the other way.
      source: ¶15
      show: signal EH3
  turn:
    task:
      - The 15.50 to Gillingham (1G50) is coming from Beckenham Junction. It must go to the Down Slow, by the route from EH14 to EH8.
      - The bridge beyond has been struck, so you want the train slowed first. To set the route, press EH14 and then EH8.
    did: >-
      He waited for BY to light, waited a little more, and set the route. Here that means 46 to 48 seconds after BY lights.
    averted: >-
      Points 41 were standing still when the train reached them.
    advice: >-
      Set the route early, while the train is certainly short of EH14, or leave it unset until the driver telephones
      from the signal. If the train runs by, it then meets points that are standing still.
    verdict: >-
      On the day, the signaller chose not to wait for the driver's call, to save delay. The report does not fault him: it
      blames the driving, and asks for better locking. That other timing would have averted it is our reading, not the report's.
    source: ¶14, ¶31, ¶43
  closeUp:
    {
      from: [train 1G50 entered, track BY occupied],
      after: 27,
      seconds: 29,
      at: 1700,
      yards: 380,
      line: down-main,
    }
  findings:
    - {
        text: "The train was driven past EH14 at danger, and the points were then moved before it reached the track circuit that would have locked them.",
        source: ¶31,
      }
    - {
        text: "The driver and guard both recalled a yellow aspect. The inspector found that impossible, since a clear signal would have held the points for two minutes.",
        source: "¶22, ¶27, ¶29",
      }
    - {
        text: "The driver most likely saw the red and counted on it clearing. AWS cannot stop a driver who already knows that the signal is on.",
        source: "¶33, ¶44",
      }
    - { text: "A separate overlap track circuit, locking the points, would have prevented it.", source: ¶43 }
  questions:
    - ask: BY has shown occupied for 45 seconds. Where is the train?
      options: [Standing at EH14, Past EH14, "Either: the panel cannot tell you"]
      answer: 3
      why: BY covers both sides of the signal, so it looks the same whichever side the train is.
    - ask: Why did the panel let points 41 move?
      options:
        [
          The locking had failed,
          "Only BZ locked them, and the train had not reached it",
          The signaller used an emergency release,
        ]
      answer: 2
      why: Everything was tested afterwards and worked as designed. The gap was in the design.
    - ask: Why would AWS probably not have helped?
      options:
        [
          The driver would have cancelled the horn and carried on,
          It does not work in rain,
          The train was going too slowly,
        ]
      answer: 1
      why: The horn only says that the signal is not green, and he knew that already.
  assumed:
    - The report does not say how long the signaller waited. The wait is fitted to put the train 13 yards short of the points.
    - The train is run at one speed throughout. Its driver recalled slowing to 10 or 15 mph for the signal (¶22).
    - The 26 seconds from derailing to a full brake application are fitted to where the train stopped.
    - A wheel follows the old road in the first quarter of the blades' travel, the new road in the last, and derails between.
    - The spacing of the wheels, the brake rates, the train numbers and the seconds on the clock.

facts:
  - {
      what: Time of the derailment,
      source: ¶32,
      report: "16:10",
      measure: clock,
      at: derailment,
      is: "16:10",
    }
  - {
      what: Speed at the points,
      source: ¶30,
      report: 20 to 25 mph,
      measure: speed,
      of: 1G50,
      at: derailment,
      within: [20, 25],
      note: An input to the run.,
    }
  - what: Front of the train short of the points when the route is set
    source: ¶30
    report: At least 13 yd
    measure: front
    of: 1G50
    at: [train 1G50 entered, route EH14A set]
    shortOf: 1765
    within: [13, 215]
    note: The signaller's wait is fitted to this.
  - {
      what: Track circuits when the route is set,
      source: "¶14, ¶31",
      report: "BY occupied, BZ clear",
      measure: state,
      of: [track BY, track BZ],
      at: [train 1G50 entered, route EH14A set],
      is: "BY occupied, BZ clear",
    }
  - {
      what: Time for the points to move and bolt,
      source: ¶6,
      report: 6 s,
      measure: seconds,
      since: route EH14A set,
      at: [route EH14A set, points 41 reverse],
      within: [6, 6],
    }
  - { what: Derailed, source: ¶8, report: The second coach only, measure: derailed, is: Vehicle 2 }
  - what: Where the coaches came to rest
    source: ¶8
    report: First on the Up Slow, second derailed, last two on the Down Slow
    measure: lines
    of: 1G50
    is: "Vehicle 1: Up Slow. Vehicle 2: derailed. Vehicles 3 and 4: Down Slow"
  - {
      what: Front of the train past the points at rest,
      source: ¶8,
      report: 350 yd,
      measure: front,
      of: 1G50,
      at: train 1G50 came-to-rest,
      beyond: 1765,
      within: [335, 365],
      note: The driver's delay in braking is fitted to this.,
    }
  - what: Distance run while the blades move
    source: ¶30
    report: A little over 38 ft (13 yd)
    measure: distance
    of: 1G50
    since: [route EH14A set, blades 41 started]
    at: [route EH14A set, blades 41 closed]
    within: [12, 15]
    note: >-
      The report disagrees with itself. Covering 38 ft in the blades' two seconds is 13 mph, not the 20 to 25 that it
      concludes. The model keeps the speed, and so only the middle of the stroke falls under the second coach.
