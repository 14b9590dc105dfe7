format: 1
box: hollin-bridge
kind: lesson
name: Shunting and blocking back
summary: Cross a railcar to the other platform, and protect it while it stands there.
order: 26
start: "10:00"
end: "10:30"
seed: 1

trains:
  - id: 2K03
    name: Branch railcar, to be crossed
    offeredAs: branch
    stock: railcar
    stands: { at: up-platform, facing: up }
    calls: [{ at: up-platform, dwell: 0 }, { at: up-neck, reverse: true, dwell: 10 }, { at: down-platform }]

recorded:
  - say: This railcar has ended its journey at the Up platform, and must start back from the Down one. It will draw forward past crossover 9, and reverse through it. That is shunting.
    show: points 9
  - {
      say: "Pull 19 to let it draw forward. Signal 18 stays on, so it cannot enter the section.",
      do: pull 19,
    }
  - {
      when: train 2K03 reversed,
      meanwhile: "It stops beyond the crossover, and the driver changes ends.",
      say: Put 19 back. It locks the crossover while it is off.,
      do: restore 19,
    }
  - say: The Down platform lies inside Stainby's clearing point, so no train can be accepted while the railcar stands there. You say so first, by blocking back. Call Stainby's attention.
    show: track T3
    do: bell stainby 1
    wrong: { pull 9: Block back first. Otherwise nothing reminds either box that the line is fouled. }
  - {
      when: bell-heard stainby 1,
      after: 1,
      say: "Ring 2-4, Blocking back inside Home Signal.",
      do: bell stainby 2-4,
    }
  - {
      when: bell-heard stainby 2-4,
      after: 3,
      say: "Put the instrument to Train on Line, just as if a train were in the section.",
      do: block stainby train-on-line,
    }
  - { after: 1, say: Reverse the crossover., do: pull 9 }
  - {
      after: 2,
      say: "Shunting moves have small signals of their own, called discs. Pull 10.",
      do: pull 10,
      wrong: { pull 14: That disc leads to the siding. },
    }
  - {
      when: train 2K03 arrived,
      meanwhile: "A disc allows only a slow move, ready to stop short of anything.",
      say: It is in the Down platform. Put the disc back.,
      do: restore 10,
    }
  - {
      after: 1,
      say: "Put the crossover back. The instrument stays at Train on Line until the railcar has gone, and then you would ring 2-1.",
      do: restore 9,
    }
