/**
 * One case for every kind of fault: where it is put, what the box then shows or is told, and the moves that
 * the automatic signaller must make, in order. `besides` is a second fault that the first needs to show itself.
 */

const PANEL = "shortlands/afternoon";
const FRAME = "hollin-bridge/morning";
const CROSSING = "milford/shift";
const MACHINE = "harrow-north/shift";

const told = (topic) => (box) =>
  box.shift.events.some(({ kind, state }) => kind === "heard" && state === topic);
const inWindow = (look) => (box) => box.view().window.vehicles.some(look);
const beforeTheFirstTrain = (look) => (box) => box.seconds() < 25 && look(box);
const lastingly = (seconds, look) => {
  const since = new WeakMap();
  return (box) => {
    if (!look(box) || !since.has(box)) since.set(box, box.seconds());
    return box.seconds() - since.get(box) >= seconds;
  };
};

const occupiedEarly = beforeTheFirstTrain((box) => box.shows("tracks", "BZ"));
const outOfCorrespondence = lastingly(10, (box) => box.shows("points", "41").detected === null);
const heldWithItsRouteSet = lastingly(20, (box) => {
  const { shows, setTo } = box.shows("signals", "EH14");
  return shows === "on" && setTo !== null && box.seconds() < 80;
});
const offWithItsLeverBack = lastingly(
  5,
  (box) => box.shows("signals", "4").shows === "off" && box.lever("4") === "normal",
);
const woundAndClipped = ["phone technician attend 41", "phone technician clip-reverse 41"];
const localControl = [
  "phone haslemere caution-trains milford",
  "phone technician attend milford",
  "phone control attendant milford",
  "phone 2P20 caution milford",
  "phone haslemere send-trains",
];
const lapse = (symptom, procedure) => ({
  at: PANEL,
  on: "1A40",
  besides: "signal-stuck EH14",
  symptom,
  procedure,
});
const overran = (box) => box.events("train 1A40 overran").length > 0;
const ranOn = (box) => box.shows("tracks", "AA") && box.seconds() < 150;
const stoppedAndReported = ["phone control incident 1A40", "phone 1A40 proceed"];
const runningAway = ["bell chislehurst 4-5-5", "phone control incident 1A40"];

export const CASES = {
  "track-occupied": {
    at: PANEL,
    on: "AA",
    symptom: beforeTheFirstTrain((box) => box.shows("tracks", "AA")),
    procedure: ["phone technician attend AA", "phone 1A40 examine AA", "phone 1A40 pass EH14"],
  },
  "track-flickering": {
    at: PANEL,
    on: "BZ",
    symptom: occupiedEarly,
    procedure: ["phone technician attend BZ"],
  },
  "track-blind": {
    at: PANEL,
    on: "CA",
    symptom: (box) =>
      box.seconds() < 90 &&
      box.events("track BX clear").length > 0 &&
      ["BX", "CA", "BY"].every((id) => !box.shows("tracks", id)),
    procedure: ["phone beckenham hold-trains", "phone technician attend CA"],
  },

  "points-undetected": {
    at: PANEL,
    on: "41",
    symptom: outOfCorrespondence,
    procedure: [...woundAndClipped, "phone 1A40 pass EH14"],
  },
  "points-stuck": { at: PANEL, on: "41", symptom: outOfCorrespondence, procedure: woundAndClipped },
  "points-obstructed": { at: PANEL, on: "41", symptom: outOfCorrespondence, procedure: woundAndClipped },
  "points-slow": {
    at: PANEL,
    on: "41",
    symptom: outOfCorrespondence,
    procedure: ["phone technician attend 41"],
  },
  "rodding-broken": {
    at: FRAME,
    on: "12",
    symptom: lastingly(
      10,
      (box) => box.lever("12") === "reverse" && box.shows("points", "12").detected === null,
    ),
    procedure: ["phone technician attend 12"],
  },

  "lamp-out": {
    at: PANEL,
    on: "EH14",
    symptom: (box) => box.shows("signals", "EH14").shows === "dark",
    procedure: ["phone technician attend EH14", "phone 1A40 pass A616", "phone 1A40 pass EH14"],
  },
  "indicator-out": {
    at: PANEL,
    on: "EH14",
    symptom: heldWithItsRouteSet,
    procedure: ["phone technician attend EH14", "phone 1A40 pass EH14"],
  },
  "signal-stuck": {
    at: PANEL,
    on: "EH14",
    symptom: heldWithItsRouteSet,
    procedure: ["phone technician attend EH14", "phone 1A40 pass EH14"],
  },
  "wire-jammed": {
    at: FRAME,
    on: "4",
    symptom: offWithItsLeverBack,
    procedure: ["collar 3", "phone technician attend 4", "uncollar 3"],
  },
  "repeater-wrong": {
    at: FRAME,
    on: "4",
    symptom: offWithItsLeverBack,
    procedure: ["collar 3", "phone technician attend 4", "uncollar 3"],
  },

  "lock-failed": {
    at: MACHINE,
    on: "IMR21",
    symptom: (box) => box.seconds() < 400 && box.shows("tracks", "AO") && box.lever("IMR21") === "normal",
    procedure: ["phone technician attend IMR21"],
  },
  "lever-sticky": {
    at: MACHINE,
    on: "IMR21",
    symptom: lastingly(
      5,
      (box) => box.seconds() < 240 && box.lever("21") === "push" && box.lever("IMR21") === "normal",
    ),
    procedure: ["push 21", "phone technician attend IMR21", "restore 21", "push 21"],
  },
  "treadle-failed": {
    at: "earlswood/shift",
    on: "RB",
    symptom: (box) =>
      box.events("train 2T10 left").length > 0 &&
      box.seconds() < 600 &&
      box.block("redhill-b").accepting === "train-on-line",
    procedure: ["phone technician attend RB", "release redhill-b", "phone technician reseal"],
  },
  "treadle-worked": {
    at: CROSSING,
    on: "MG",
    symptom: (box) => box.shows("crossings", "milford").alarm,
    procedure: localControl,
  },
  "block-failed": {
    at: FRAME,
    on: "westcote",
    symptom: told("work-by-telephone"),
    procedure: ["phone technician attend westcote", "phone 2B14 pass 4", "phone westcote signal 2"],
  },
  "bell-failed": {
    at: FRAME,
    on: "westcote",
    symptom: (box) =>
      box.events("bell-sent westcote").length >= 2 && box.events("bell-heard westcote").length === 0,
    procedure: [
      "phone westcote by-telephone",
      "phone technician attend westcote",
      "phone westcote signal 3-1",
    ],
  },
  "neighbour-silent": {
    at: FRAME,
    on: "westcote",
    symptom: told("no-reply"),
    procedure: ["phone westcote by-telephone", "phone control incident westcote"],
  },

  "barriers-stuck-up": {
    at: CROSSING,
    on: "milford",
    symptom: lastingly(
      3,
      (box) => box.seconds() < 400 && box.shows("tracks", "YP") && box.shows("crossings", "milford").raised,
    ),
    procedure: localControl,
  },
  "barriers-stuck-down": {
    at: CROSSING,
    on: "milford",
    symptom: (box) => box.shows("crossings", "milford").alarm,
    procedure: localControl,
  },
  "crossing-power-off": {
    at: CROSSING,
    on: "milford",
    symptom: (box) => !box.shows("crossings", "milford").powered,
    procedure: localControl,
  },
  "vehicle-on-crossing": {
    at: CROSSING,
    on: "milford",
    symptom: told("vehicle-stalled"),
    procedure: ["bell haslemere 6", "phone control incident milford"],
  },

  "train-stalled": {
    at: PANEL,
    on: "1A40",
    symptom: told("failed"),
    procedure: ["phone control incident 1A40"],
  },
  "short-of-steam": {
    at: FRAME,
    on: "2B14",
    symptom: told("failed"),
    procedure: ["phone control incident 2B14"],
  },
  "train-divided": {
    at: FRAME,
    on: "2B14",
    symptom: told("portion-left"),
    procedure: ["bell westcote 9", "bell stainby 4-5", "phone control incident 2B14"],
  },
  "no-tail-lamp": {
    at: FRAME,
    on: "2B14",
    symptom: (box) =>
      box.shows("tracks", "T4") && !box.shows("tracks", "T3") && !inWindow(({ tailLamp }) => tailLamp)(box),
    procedure: ["bell westcote 9", "bell stainby 4-5"],
  },
  "tail-lamp-out": {
    at: FRAME,
    on: "2B14",
    symptom: inWindow(({ tailLampOut }) => tailLampOut),
    procedure: ["bell westcote 9", "bell stainby 2-1"],
  },
  "door-open": {
    at: FRAME,
    on: "2B14",
    symptom: inWindow(({ doorOpen }) => doorOpen),
    procedure: ["bell westcote 7"],
  },
  // Booked first, it is passed over for the train that was to follow it.
  "late-running": {
    at: PANEL,
    on: "2H22",
    symptom: (box) => box.shows("services", "2H22").lateMinutes >= 9,
    procedure: ["route EH23 A617", "route EH5 A433"],
    mendedBy: "command",
  },

  "driver-expecting": lapse(ranOn, runningAway),
  "driver-inattentive": lapse(overran, stoppedAndReported),
  "driver-misjudging": lapse(overran, stoppedAndReported),
  "driver-unresponsive": lapse(ranOn, runningAway),

  "low-adhesion": {
    at: PANEL,
    on: "area",
    symptom: told("poor-adhesion"),
    procedure: ["phone control weather"],
    mendedBy: "command",
  },
  fog: {
    at: FRAME,
    on: "area",
    symptom: (box) => box.view().window.visibilityM !== null,
    procedure: ["phone control weather"],
    mendedBy: "command",
  },
  "bridge-strike": {
    at: PANEL,
    on: "CF",
    symptom: told("bridge-struck"),
    procedure: ["phone control incident CF"],
  },
  obstruction: {
    at: FRAME,
    on: "T7",
    symptom: told("obstruction"),
    procedure: ["collar 4", "phone control incident T7", "uncollar 4"],
  },
  "current-off": {
    at: PANEL,
    on: "down-slow",
    symptom: told("no-current"),
    procedure: ["phone control incident down-slow"],
  },
  "line-blockage": {
    at: FRAME,
    on: "T7",
    symptom: told("wants-blockage"),
    procedure: ["collar 4", "phone ganger grant T7", "uncollar 4"],
  },
};
