import { at, between, DOWN, entered, heard, hollin, rung, until } from "./situations.ts";

export const RAILCAR = {
  id: "2K01",
  name: "Railcar",
  stock: "unit",
  stands: { at: "down-platform", facing: "down" },
  calls: [{ at: "down-platform", dwell: 0 }],
  leaves: { to: "westcote" },
};

export const blockedBack = (box) => rung(box, "stainby", "1", "3-3").work("block stainby train-on-line");

/** The railcar stands at Hollin Bridge's starting signal, with the line ahead obstructed and the section behind kept for it. */
export const trapped = () => blockedBack(heard(hollin(RAILCAR).work("+1m", "fault obstruction T7")));

/** 2P01 has crossed the road at Milford, and stands at a signal that has failed. */
export function beyondCrossing(attended = false) {
  const box = at("milford", [between("2P01", "guildford", "haslemere", {}, "12:15")]);
  if (attended) box.say("control attendant milford").listen();
  box.work("route WZ1 WZ3", "route WZ3 WZ5", "route WZ5 WZ201", "fault signal-stuck WZ207");
  if (attended) box.work("hang-up");
  return until(box, "track YQ occupied", "train 2P01 waiting");
}

export default {
  "no-blocking-back-outside": (wrong) => {
    const box = hollin(RAILCAR).work("+1m");
    return (wrong ? box : blockedBack(box)).say("2K01 set-back 2");
  },
  "set-back-needless": (wrong) =>
    (wrong ? blockedBack(hollin(RAILCAR).work("+1m")) : trapped()).say("2K01 set-back 2"),
  "set-back-unsafe": (wrong) => {
    const box = hollin(RAILCAR, DOWN).work("+1s");
    return (wrong ? until(entered(box), "track T1 occupied") : box.work("+1m")).say("2K01 set-back 2");
  },
  "set-back-over-crossing": (wrong) =>
    beyondCrossing(!wrong).say("2P01 caution milford").say("2P01 set-back WZ205"),
  "set-back-unprotected": (wrong) => {
    const box = trapped().say("2K01 set-back 2");
    return (wrong ? box : until(box, "train 2K01 set-back")).work("pull 9");
  },
};
