format: 1
box: hollin-bridge
kind: lesson
name: Points and bolts
summary: Set the road for the branch, bolt it, and signal a train over it.
order: 23
start: "10:00"
end: "10:30"
seed: 1

trains:
  - {
      id: 2K01,
      name: Branch railcar,
      offeredAs: branch,
      stock: railcar,
      stands: { at: down-platform, facing: down },
      calls: [{ at: down-platform, dwell: 0 }],
      leaves: { to: kelderby },
    }

recorded:
  - do: pull 11
  - after: 1
    say: This railcar is for the Kelderby branch, so points 12 must be reversed. They are facing points, which means that the train meets their sharp ends. Try lever 12.
    show: points 12
    do: pull 12
  - say: They are bolted by the facing point lock, lever 11. Put it back to draw the bolt.
    do: restore 11
  - { after: 2, say: "Now pull 12, and the points will move.", do: pull 12 }
  - after: 2
    say: A passenger train may not run over facing points unless they are bolted, for a gap of a few millimetres could derail it. Bolt them again.
    do: pull 11
    wrong: { pull 5: The signal is locked until the bolt is in. }
  - after: 2
    say: There is an arm for each road, 3 for the main line and 5 for the branch. Pull the one for this train.
    do: pull 5
    wrong: { pull 3: "That arm is for the main line, and is locked while 12 is reversed." }
  - when: track T4 occupied
    after: 10
    meanwhile: The railcar is starting away.
    say: The train has passed the arm. This once, put the signal back before it is clear of the points.
    do: restore 5
  - { after: 1, say: Now try to draw the bolt., do: restore 11 }
  - say: A track circuit holds it while the train is near, and a locking bar beside the rail does so while the wheels pass. Not every box has both, so always keep the signal off until the train is clear.
    show: [lever 11, track T4]
  - {
      when: track T4 clear,
      after: 4,
      meanwhile: Wait for the train to clear the points.,
      say: It is clear. Draw the bolt.,
      do: restore 11,
    }
  - { after: 2, say: "Put the points back for the main line, where they normally lie.", do: restore 12 }
