format: 1
box: hollin-bridge
kind: lesson
name: Absolute block
summary: Pass a train from the box in rear to the box ahead, with every bell and instrument.
order: 25
start: "10:00"
end: "10:30"
seed: 1

onTheDay: { neighbours/stainby/busy: 0 }

trains:
  - {
      id: 1S01,
      name: Down express,
      stock: express,
      enters: { from: stainby, at: "10:01" },
      leaves: { to: westcote },
    }

recorded:
  - say: The line between two boxes is a block section, and may hold only one train. The box at its far end decides when one may enter, and records that on a block instrument.
    show: [instrument stainby, instrument westcote]
  - { when: bell-heard stainby 1, after: 1, say: Stainby is calling attention. Answer., do: bell stainby 1 }
  - when: bell-heard stainby 4
    after: 2
    meanwhile: Count the beats.
    say: Four beats offers an express. You may accept only if your line is empty as far as the clearing point, a quarter of a mile beyond home signal 2. It is, so repeat the code.
    show: [track T1, track T2, track T3]
    do: bell stainby 4
  - { after: 2, say: "Give Line Clear, which unlocks Stainby's last signal.", do: block stainby line-clear }
  - { after: 1, say: Now ask Westcote for the next section. Call attention., do: bell westcote 1 }
  - { when: bell-heard westcote 1, after: 1, say: Offer the express with the same code., do: bell westcote 4 }
  - when: instrument westcote line-clear
    meanwhile: Westcote repeats it, and the Going dial will move.
    say: Westcote has given Line Clear. Bolt the junction.
    do: pull 11
  - {
      after: 1,
      say: Clear the stop signals in the order that the train will meet them. The home signal comes first.,
      do: pull 2,
    }
  - { after: 1, say: Then the starting signal., do: pull 3 }
  - {
      after: 1,
      say: "Then 4, which leads into the section. Its white band means that it needed Westcote's Line Clear.",
      do: pull 4,
    }
  - {
      after: 1,
      say: "The distant signal comes last. It tells the driver, well in advance, that all the others are off.",
      do: pull 1,
    }
  - {
      when: bell-heard stainby 2,
      after: 1,
      meanwhile: Wait for the train to leave Stainby.,
      say: Two beats is Train entering Section. Repeat it.,
      do: bell stainby 2,
    }
  - {
      after: 1,
      say: "Press the red side of the Stainby instrument, for Train on Line.",
      do: block stainby train-on-line,
    }
  - {
      when: track T4 occupied,
      meanwhile: Watch the diagram and the window.,
      say: The express is passing. Send Train entering Section to Westcote. It needs no call for attention.,
      do: bell westcote 2,
    }
  - {
      when: track T6 clear,
      meanwhile: "Look for the red tail lamp on the last coach, which shows that none has been left behind.",
      say: "Put your signals back, starting with the distant.",
      do: restore 1,
    }
  - { say: Now the home signal., do: restore 2 }
  - { say: And the starting signal., do: restore 3 }
  - {
      after: 4,
      say: "The train is complete, and beyond the clearing point. Call Stainby's attention.",
      do: bell stainby 1,
    }
  - { when: bell-heard stainby 1, after: 1, say: "Send Train out of Section, 2-1.", do: bell stainby 2-1 }
  - {
      after: 3,
      say: Press the middle of the Stainby instrument to put it to Normal.,
      do: block stainby normal,
    }
  - { after: 2, say: "Last, put back 4. The section from Stainby is ready for another train.", do: restore 4 }
