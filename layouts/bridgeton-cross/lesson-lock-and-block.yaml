format: 1
box: bridgeton-cross
kind: lesson
name: Lock and block
summary: An instrument that the train itself must unlock.
order: 29
start: "10:00"
end: "10:30"
seed: 1

onTheDay: { neighbours/dalmarnock/busy: 0, neighbours/glasgow-green/busy: 0 }

trains:
  - {
      id: 2P01,
      name: Rutherglen to Possil,
      stock: three-coaches,
      enters: { from: dalmarnock, at: "10:00:50", mph: 0 },
      calls: [{ at: down, dwell: 5 }],
      leaves: { to: glasgow-green },
    }

recorded:
  - say: This box has no track circuits, and its sections are in tunnels. To stop a signaller forgetting a train, the instruments lock. That is lock and block. The first bells will be rung for you.
    show: instrument dalmarnock
  - { when: bell-heard dalmarnock 1, after: 1, do: bell dalmarnock 1 }
  - { when: bell-heard dalmarnock 3-1, after: 3, do: [bell dalmarnock 3-1, block dalmarnock line-clear] }
  - { after: 3, do: bell glasgow-green 1 }
  - { when: bell-heard glasgow-green 1, after: 1, do: bell glasgow-green 3-1 }
  - { when: instrument glasgow-green line-clear, do: [pull 2, pull 3] }
  - {
      say: "A train has been accepted from Dalmarnock, and by Glasgow Green. The home signals are off. Pull the starting signal, 4.",
      do: pull 4,
    }
  - {
      when: bell-heard dalmarnock 2,
      after: 1,
      meanwhile: Wait for the train to leave Dalmarnock.,
      do: [bell dalmarnock 2, block dalmarnock train-on-line],
    }
  - {
      after: 8,
      say: The train is in the tunnel. Suppose that you forgot it. Try to put the Dalmarnock instrument to Normal.,
      do: block dalmarnock normal,
    }
  - say: It stays locked until the train has pressed treadle DT, beyond your starting signal. There is a release behind this door, for a treadle that has failed. Never use it unless you have seen the train go.
    show: [treadle DT, relief relief]
  - {
      when: treadle DT struck,
      after: 6,
      meanwhile: The train calls at the platform and then goes on. Watch the window.,
      say: The train has worked the treadle. Put back lever 4.,
      do: restore 4,
    }
  - {
      after: 1,
      say: "The signal is on, but the lever has stuck part way, on its check lock. It stays there until you have told Glasgow Green. Send Train entering Section.",
      do: bell glasgow-green 2,
    }
  - { when: instrument glasgow-green train-on-line, after: 1, say: Now finish putting 4 back., do: restore 4 }
  - { do: [restore 3, restore 2, bell dalmarnock 1] }
  - {
      when: bell-heard dalmarnock 1,
      after: 1,
      say: "Dalmarnock is listening. Send Train out of Section, 2-1.",
      do: bell dalmarnock 2-1,
    }
  - { after: 3, say: The instrument is free now. Put it to Normal., do: block dalmarnock normal }
