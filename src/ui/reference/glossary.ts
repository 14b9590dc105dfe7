/** Railway words. The first of each entry's names heads it, and the rest are other forms found in the text. */
export const GLOSSARY: [names: [string, ...string[]], meaning: string][] = [
  [
    ["Absolute block"],
    "The rule that a block section holds only one train, kept by bells and instruments between boxes.",
  ],
  [
    ["Approach locking"],
    "Holds a route for a time after it is cancelled, if a driver may already have seen its signal clear.",
  ],
  [["At danger"], "Showing stop. A signal at danger is also said to be on, and a clear one off."],
  [
    ["Automatic half barriers"],
    "Level crossing barriers that trains work by themselves. Each closes only the near side of the road.",
  ],
  [["AWS"], "The Automatic Warning System. It sounds a horn in the cab before any signal that is not green."],
  [
    ["Block instrument", "instrument"],
    "Shows the state of a block section to the boxes at both ends: Normal, Line Clear or Train on Line.",
  ],
  [["Block section"], "The line between one box's last signal and the next box's first."],
  [["Blocking back"], "Telling the box in rear that something is about to stand inside your clearing point."],
  [["Call attention"], "One beat on the bell. It comes before most other codes."],
  [["Check lock"], "A catch that lets a lever back far enough to put its signal to danger, and no further."],
  [
    ["Clearing point"],
    "The place, usually 440 yards past the home signal, up to which the line must be empty before a train is accepted.",
  ],
  [["Collar"], "A reminder put over a lever or button, so that it cannot be worked by mistake."],
  [["Crossover"], "A pair of points that joins two lines."],
  [["Disc", "discs"], "A small signal at ground level, for shunting."],
  [
    ["Distant signal", "distant signals", "distant"],
    "A yellow signal that warns whether the stop signals ahead are clear. It may be passed either way.",
  ],
  [["Down"], "One direction of travel, usually away from London. The other is Up."],
  [["Facing point lock"], "A bolt that holds facing points still under a train."],
  [
    ["Facing points"],
    "Points that a train meets sharp end first, so that they choose its road. From the other end they are trailing.",
  ],
  [["Home signal", "home signals"], "The first stop signal that a train meets at a box."],
  [["Interlocking"], "The bars or relays that stop signals and points being set against each other."],
  [["Line Clear"], "A box's permission for a train to be sent to it, shown on the block instrument."],
  [["Lock and block"], "Block instruments that stay locked until the train itself has worked a treadle."],
  [
    ["Locking bar"],
    "A bar beside the rail that must rise for a bolt to move, and cannot while wheels are on it.",
  ],
  [
    ["Normal"],
    "The resting position of a lever, points or an instrument. A lever or points moved from it are reversed.",
  ],
  [["Overlap"], "Spare line beyond a signal, kept clear in case a train fails to stop there."],
  [["Points"], "Movable rails that steer a train onto one line or another."],
  [["Route"], "A path from one signal to the next, with its points set and locked."],
  [["Sectional release"], "Freeing a route part by part behind its train."],
  [["Semaphore"], "A signal with an arm. Level means stop, and sloping means go."],
  [["Shunting"], "Moving slowly within a station, to change lines or reach a siding."],
  [
    ["Starting signal"],
    "A stop signal at the far end of a box's area. The last one guards the block section.",
  ],
  [
    ["Stop signal", "stop signals"],
    "A signal that must not be passed at danger without the signaller's authority.",
  ],
  [
    ["Tail lamp"],
    "The red lamp on the back of a train. Seeing it proves that none of the train has been left behind.",
  ],
  [
    ["Track circuit", "track circuits"],
    "A length of line that senses wheels, and lights up on the diagram while any are on it.",
  ],
  [["Train on Line"], "The block instrument's position while a train is in the section."],
  [["Treadle", "treadles"], "A lever beside the rail that a passing wheel presses."],
];
