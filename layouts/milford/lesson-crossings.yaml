format: 1
box: milford
kind: lesson
name: Level crossings
summary: Tell an automatic crossing which trains will stop, and see what it does.
order: 30
start: "10:00"
end: "10:30"
seed: 1

trains:
  - {
      id: 1P01,
      name: Fast train,
      stock: 8-car,
      enters: { from: guildford, at: "10:00:05" },
      leaves: { to: haslemere },
    }
  - {
      id: 2P02,
      name: Stopping train,
      stock: 4-car,
      enters: { from: guildford, at: "10:03" },
      calls: [{ at: milford-down }],
      leaves: { to: haslemere },
    }
  - {
      id: 1P03,
      name: Fast train,
      stock: 8-car,
      enters: { from: guildford, at: "10:08" },
      leaves: { to: haslemere },
    }

recorded:
  - do: [route WZ1 WZ3, auto WZ1 on, route WZ3 WZ5, auto WZ3 on, route WZ5 WZ201, auto WZ5 on]
  - say: Milford crossing is three miles away, and has automatic half barriers. Trains work it themselves, by pressing treadles. Your own signals have been left working automatically.
    show: [treadle MA, treadle MB, treadle MC]
  - when: track YE occupied
    meanwhile: A fast train is coming. Skip ahead if you like.
    say: The crossing cannot tell whether a train will call at the station beside it, so you must. 1P01 does not. Select Non-stopping.
    do: select milford non-stopping
  - {
      when: crossing milford down,
      meanwhile: Watch the Raised lamp as the train passes MB.,
      say: "Treadle MB started the lights and barriers, 37 seconds ahead of the train. The Raised lamp is out. If it stayed out for three minutes, the alarm would sound.",
      show: [treadle MB, crossing milford],
    }
  - when: crossing milford open
    meanwhile: The fast train goes over the crossing.
    say: The selector has gone back to Stopping by itself. That is the safe way for it to be left, and is right for the next train, 2P02.
    show: crossing milford
  - when: [treadle MB struck, treadle MC struck]
    meanwhile: Watch 2P02 pass MB. This time nothing should happen there.
    say: For a stopping train the road stays open until MC. Signal WZ205 is held at danger, and is all that protects the road until the barriers are down.
    show: [treadle MC, signal WZ205]
  - {
      when: train 1P03 entered,
      after: 20,
      meanwhile: "The barriers fall while it stands at the platform, and then WZ205 clears.",
      say: Look at the train list for 1P03. Do whatever the crossing needs.,
      do: select milford non-stopping,
      alone: true,
    }
