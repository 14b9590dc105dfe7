format: 1
box: shortlands
kind: lesson
name: Panel routes
summary: Junction routes, conflicts, point switches and automatic working.
order: 27
start: "10:00"
end: "10:30"
seed: 1

trains:
  - {
      id: 1A01,
      name: Down train for the Slow line,
      stock: 4-car,
      enters: { from: beckenham, at: "10:00:20" },
      leaves: { to: chislehurst, line: down-slow },
    }
  - {
      id: 2V02,
      name: Up train from the Slow line,
      stock: 4-car,
      enters: { from: chislehurst, line: up-slow, at: "10:00:20" },
      leaves: { to: nunhead },
    }

recorded:
  - say: On a panel you ask for a whole route, and relays move and lock its points. 1A01 is booked to the Down Slow. Set the route from EH14 to EH8.
    do: route EH14 EH8
  - after: 7
    say: Points 41 took six seconds to move, and only then did the signal clear. The route has also locked its overlap, a margin beyond EH8. Set the next route, to A620.
    show: points 41
    do: route EH8 A620
  - {
      after: 1,
      say: "Every train on this line goes the same way from here. Press the A button beside EH8, and it will clear again after each one.",
      do: auto EH8 on,
    }
  - {
      after: 1,
      say: "Each set of points has a switch, left in the middle so that routes can move them. Try turning 41 to N.",
      do: switch 41 normal,
    }
  - { after: 1, say: The route holds them. Now for the Up train. Set EH3 to EH5., do: route EH3 EH5 }
  - {
      after: 1,
      say: "It is for the Nunhead line, so it needs EH5 to A433, across the Down Slow. Try it.",
      do: route EH5 A433,
    }
  - say: It was refused, because it conflicts with the route for 1A01. A panel does not remember a request, so you must ask again when the way is free.
  - {
      when: track AB clear,
      after: 2,
      meanwhile: Wait for 1A01 to clear the junction.,
      say: Pull the button at EH14.,
      do: cancel EH14,
    }
  - after: 1
    say: The part behind the train has been freed, though the part ahead of it is still locked. That is sectional release. Set the route for 2V02 now.
    do: route EH5 A433
