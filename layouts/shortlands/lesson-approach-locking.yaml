format: 1
box: shortlands
kind: lesson
name: Approach locking
summary: Take away a route that a driver has seen, and wait out the lock.
order: 28
start: "10:00"
end: "10:30"
seed: 1

rules: { signal-replaced: "off", wrong-road: "off" }

trains:
  - {
      id: 6K01,
      name: Down goods for the Slow line,
      stock: freight,
      enters: { from: beckenham, at: "10:00:20", mph: 20 },
      leaves: { to: chislehurst, line: down-slow },
    }

recorded:
  - { say: "With no train near, a route can be taken away at once. Set EH14 to EH16.", do: route EH14 EH16 }
  - { after: 2, say: Now cancel it., do: cancel EH14 }
  - {
      after: 2,
      say: "The white lights went straight out. Set it again, and this time we will let a train come.",
      do: route EH14 EH16,
    }
  - when: track CA occupied
    after: 3
    meanwhile: A goods train is coming.
    say: The train is on CA, where its driver may already be relying on your signal. But it is booked to the Slow line, and you have set the Fast. It is still slow and far off, so cancel the route.
    show: track CA
    do: cancel EH14
  - {
      after: 2,
      say: "The signal is red, but the white lights have stayed. Try the right route, to EH8.",
      do: route EH14 EH8,
    }
  - say: This is approach locking. A driver who has seen a signal clear may be unable to stop at it, so the points are held for two minutes. By then the train has either stopped or gone over them.
    show: [signal EH14, points 41]
  - {
      when: route EH14B released,
      after: 1,
      meanwhile: The timer is running. Skip ahead if you like.,
      say: The route is free. Set the right one.,
      do: route EH14 EH8,
    }
  - after: 8
    say: That cost the train two minutes. With a fast train close by it would have been dangerous too, so outside an emergency let the driver stop and speak to them first.
