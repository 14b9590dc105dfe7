format: 1
box: hollin-bridge
kind: lesson
name: Levers and locking
summary: Pull levers in order, and find out why the frame will not let you do otherwise.
order: 22
start: "10:00"
end: "10:30"
seed: 1

trains:
  - {
      id: 2B01,
      name: Down stopping train,
      stock: local,
      stands: { at: down-platform, facing: down },
      calls: [{ at: down-platform, dwell: 0 }],
      leaves: { to: westcote },
    }

recorded:
  - say: In an older box each signal and set of points has its own lever. Red levers work stop signals, yellow ones distant signals, black ones points, and blue ones the bolts that hold points still. A lever that stands back is normal.
    show: [lever 1, lever 3, lever 11, lever 12]
  - say: A train is waiting at the platform for signal 3. Click lever 3 to pull it, and see what happens.
    do: pull 3
  - say: It would not move. Under the floor, steel bars join the levers, so that they can be pulled only in a safe order. This is the interlocking. The plate on lever 3 names the lever that must come first. Pull that one.
    do: pull 11
    wrong: { pull 3: "Lever 3 is still locked. The small number on its plate is 11." }
  - { after: 2, say: "That has bolted the points ahead. Now pull 3.", do: pull 3 }
  - after: 2
    say: The semaphore arm has risen, which means go. Locking works both ways, so try putting 11 back while the signal is off.
    do: restore 11
  - say: It is held. Nothing can unbolt the points while a driver is being told to go over them.
    show: [lever 3, lever 11]
  - when: track T5 clear
    meanwhile: Watch the train go past the window.
    say: The train is clear of the points, but the arm is still off. A semaphore stays as you left it, so click lever 3 to put it back.
    do: restore 3
  - { after: 2, say: "With the signal on, 11 is free. Put it back.", do: restore 11 }
