format: 1
box: hollin-bridge
kind: lesson
name: Bells
summary: Talk to the next box in beats, and answer when it talks to you.
order: 24
start: "10:00"
end: "10:30"
seed: 1

onTheDay: { neighbours/kelderby/busy: 0 }

trains:
  - {
      id: 2B01,
      name: Down stopping train,
      stock: local,
      stands: { at: down-platform, facing: down },
      calls: [{ at: down-platform, dwell: 0 }],
      leaves: { to: westcote },
    }
  - {
      id: 2K02,
      name: Branch railcar,
      offeredAs: branch,
      stock: railcar,
      enters: { from: kelderby, at: "10:02:40" },
      calls: [{ at: up-platform }],
    }

recorded:
  - say: Signallers talk by bell. There is one for each neighbouring box, with a key marked TAP that rings the bell at the far end. Help lists every code, and the Bells page below can ring one for you.
    show: [bell stainby, bell kelderby, bell westcote]
  - say: Most messages begin with one beat, to call attention. Tap the Westcote key once, and wait.
    do: bell westcote 1
  - when: bell-heard westcote 1
    after: 1
    meanwhile: Listen for the answer.
    say: Westcote has repeated it, and is listening. Ask if the line is clear for your stopping train. The code is 3-1, which is three even beats, a short pause, and one more.
    do: bell westcote 3-1
    wrong:
      {
        bell westcote 4: "That was four even beats, which means an express. Leave a longer pause before the last one.",
      }
  - when: bell-heard westcote 3-1
    after: 3
    meanwhile: Listen for the answer.
    say: Repeating a code acknowledges it, and for an offer that means yes. Silence would have meant no.
  - when: bell-heard kelderby 1
    after: 1
    meanwhile: Each bell has its own tone, and its beats are shown above it. Another box is about to ring.
    say: Kelderby is calling your attention. Answer in the same way.
    do: bell kelderby 1
  - when: bell-heard kelderby 1-3
    after: 3
    meanwhile: Count the beats.
    say: That was 1-3, a branch passenger train. You may accept it only with the junction set for it, in case it overruns your home signal. Pull 12.
    do: pull 12
  - { after: 3, say: That frees the Up junction points. Pull 13., do: pull 13 }
  - after: 3
    say: Now accept it, by repeating the code.
    do: bell kelderby 1-3
    wrong: { bell kelderby 3-1: The order matters. One beat comes first. }
  - after: 3
    say: Your word is backed by the block instrument. Press the green side of the Kelderby one, for Line Clear.
    do: block kelderby line-clear
