format: 1
box: shortlands
kind: lesson
name: Signals and the diagram
summary: Read the diagram, and take your first two trains through a junction.
order: 21
start: "10:00"
end: "10:30"
seed: 1

trains:
  - {
      id: 1A01,
      name: Your first train,
      stock: 4-car,
      enters: { from: beckenham, at: "10:00:05" },
      leaves: { to: chislehurst, line: down-main },
    }
  - {
      id: 1A02,
      name: Your second train,
      stock: 4-car,
      enters: { from: beckenham, at: "10:04" },
      leaves: { to: chislehurst, line: down-main },
    }

recorded:
  - say: You are the signaller. This panel is a map of your railway, and each coloured strip is a line. No train may pass your signals, such as EH14, until you clear them.
    show: signal EH14
  - when: track CA occupied
    meanwhile: Watch the left of the panel, on the line marked Down Main.
    say: Those red lights are a train. Each length of line is a track circuit, which lights up while wheels are on it. The train's number, 1A01, waits beside the next signal that it will reach.
    show: [track BX, track CA]
  - when: train 1A01 waiting
    meanwhile: EH14 is at danger, so the driver will stop there.
    say: The train has stopped at EH14. To send it on, set a route. Press the round button at EH14, where the route starts, and then the one at EH16, where it ends.
    do: route EH14 EH16
    wrong: { route EH14 EH8: That would turn the train onto the Slow line. It is booked straight on. }
  - after: 3
    say: White lights show the route, and EH14 has turned green. It goes only as far as EH16, so set the next one too, from EH16 to the arrow at A622.
    do: route EH16 A622
  - when: track CB clear
    meanwhile: Watch the red lights follow your route. EH14 goes back to danger by itself behind the train.
    say: A route serves one train. Now that 1A01 has passed, cancel it by pulling the button at EH14. To pull a button, right-click it, hold it down, or press Delete on it.
    do: cancel EH14
  - when: track CG clear
    meanwhile: The white lights go out behind the train, as each part of the route is freed.
    say: It has passed EH16 too. Cancel that route in the same way.
    do: cancel EH16
  - when: train 1A02 entered
    after: 5
    meanwhile: Another train is on its way. This one is all yours.
    say: 1A02 is going the same way. Set its route from EH14 along the Down Fast, in time for it not to stop.
    do: route EH14 EH16
    alone: true
  - after: 2
    say: Now give it the rest of its road.
    do: route EH16 A622
    alone: true
  - when: track CB clear
    meanwhile: With both routes set, it can run through at speed.
    say: It is clear of the junction. Tidy up behind it.
    do: cancel EH14
    alone: true
