import { last, remove } from "../../common/lists.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import type { Railway } from "../railway.ts";
import { axlesOf, segmentsUnder, setDown } from "./axles.ts";
import { wheelsOff } from "./occupation.ts";
import { hasTrouble, leadingLeg, serviceOf, type Train } from "./train.ts";

/** A coupling parts. The rear half brakes to a stand, and the driver goes on with the front, unaware. */
export function divideIfDue(railway: Railway, train: Train): void {
  if (train.portion !== "whole" || train.speedMps === 0 || !hasTrouble(railway, train, "train-divided"))
    return;
  const axles = axlesOf(railway, train);
  const cut = axles.findIndex(({ vehicle }) => vehicle > last(axles).vehicle / 2);
  if (cut <= 0 || segmentsUnder(railway, train).some(({ outside }) => outside)) return;
  const rear: Train = { ...structuredClone(train), serial: -1 - train.serial, portion: "rear", wheels: [] };
  rear.driver.duty = { kind: "stabled" };
  train.portion = "front";
  railway.state.trains.push(rear);
  setDown(railway, rear, axles.slice(cut));
  setDown(railway, train, axles.slice(0, cut));
  const place = leadingLeg(railway, rear).segment.line.id;
  railway.emit({ kind: "divided", id: serviceOf(railway, train).key, place }, leadingLeg(railway, rear));
}

export function takeOffTrack(railway: Railway, train: Train): void {
  for (const segment of segmentsUnder(railway, train)) wheelsOff(railway, train, segment);
  remove(railway.state.trains, train);
}

/** An assisting engine has drawn the rear portion clear. */
export function recoverPortion(railway: Railway, service: Service): void {
  const rear = railway.state.trains.find(
    (train) => train.portion === "rear" && train.service === service.index,
  );
  if (rear) takeOffTrack(railway, rear);
}

/** Whether nothing of a train has been left on the line. */
export function isComplete(railway: Railway, key: string): boolean {
  return !railway.state.trains.some(
    (train) => train.portion === "rear" && serviceOf(railway, train).key === key,
  );
}
