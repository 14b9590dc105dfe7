format: 1
box: shortlands
kind: lesson
name: First failures
summary: A track circuit fails. Report it, and talk a driver past the signal.
order: 31
start: "10:00"
end: "10:30"
seed: 1

trains:
  - {
      id: 1A01,
      name: Down train for the Slow line,
      stock: 4-car,
      enters: { from: beckenham, at: "10:00:30" },
      leaves: { to: chislehurst, line: down-slow },
    }

faults:
  - { kind: track-occupied, on: AA, at: "10:00:05" }

recorded:
  - when: fault AA began
    after: 5
    say: Track circuit AA shows occupied, yet no train has gone there. It has failed, on the safe side. It could also mean a broken rail, so treat it seriously.
    show: track AA
  - say: Nobody comes unless you ask. Open the Telephone page, and ask the technician to attend to AA.
    do: phone technician attend AA
  - { say: "Every message is repeated back. Read the repeat. It is right, so say so.", do: confirm }
  - when: train 1A01 entered
    after: 5
    say: 1A01 needs the Down Slow. Set the route from EH14 to EH8 as usual. The signal cannot clear, but the route will set the points and lock them.
    do: route EH14 EH8
  - after: 8
    say: A route is not enough when no signal will prove it. Key points 41 the way that they lie, which is reverse.
    do: switch 41 reverse
  - { say: "Put a collar on that switch, to remind you not to move it.", do: collar 41 }
  - { say: "Points 42 are in the route too. Key them normal.", do: switch 42 normal }
  - { say: "Collar that switch as well.", do: collar 42 }
  - { say: "The last are 44. Key them normal.", do: switch 44 normal }
  - { say: "And collar them.", do: collar 44 }
  - when: train 1A01 waiting
    after: 8
    meanwhile: The train will stop at EH14.
    say: The first train over a failed track circuit examines the line. Telephone the driver of 1A01, and ask for the line to be examined at AA. Give the train's number, and say that a track circuit has failed.
    do: phone 1A01 examine AA
    wrong:
      {
        phone 1A01 pass EH14: Ask for the line to be examined first. The driver will leave as soon as you give authority.,
      }
  - {
      say: Read the repeat with care. The driver has misheard you. Say that it is wrong.,
      do: correct,
      wrong: { confirm: The driver would examine the wrong piece of line. },
    }
  - { say: Now it is right. Confirm it., do: confirm }
  - after: 2
    say: The road is set, its points are locked, and no train is ahead. Telephone the driver again, and give authority to pass EH14 at danger. Name the train, say why, and say how far, which is to EH8.
    do: phone 1A01 pass EH14
  - { say: "Check the signal's number in the repeat, and confirm it.", do: confirm }
  - {
      when: ringing 1A01,
      meanwhile: "The train goes on at caution, able to stop short of anything.",
      say: The driver is ringing. Answer.,
      do: answer,
    }
  - {
      say: "Repeat the message back. Until the technician has been, each later train is passed in the same way, once the last is proved complete.",
      do: repeat-back,
    }
