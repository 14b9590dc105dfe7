import { at, last, remove } from "../../layout/lists.ts";
import type { Service } from "../../layout/scenario/scenario.ts";
import type { Railway } from "../railway.ts";
import { axleOff, axleOnto, surveyAxles } from "./occupation.ts";
import { hasTrouble, serviceOf, type Train } from "./train.ts";

/** A coupling parts. The rear half brakes to a stand, and the driver goes on with the front, unaware. */
export function divideIfDue(railway: Railway, train: Train): void {
  const { legs } = railway.box;
  if (train.portion !== "whole" || train.speedMps === 0 || !hasTrouble(railway, train, "train-divided"))
    return;
  const cut = train.axles.findIndex(({ vehicle }) => vehicle > last(train.axles).vehicle / 2);
  if (cut <= 0 || train.axles.some(({ leg }) => at(legs, leg).segment.outside)) return;
  const rear: Train = {
    ...structuredClone(train),
    serial: -1 - train.serial,
    portion: "rear",
    axles: train.axles.splice(cut),
  };
  rear.driver.duty = { kind: "stabled" };
  train.portion = "front";
  for (const { leg } of rear.axles) {
    axleOnto(railway, rear, at(legs, leg).segment);
    axleOff(railway, train, at(legs, leg).segment);
  }
  railway.state.trains.push(rear);
  for (const part of [train, rear]) surveyAxles(railway, part);
  railway.emit({
    kind: "divided",
    id: serviceOf(railway, train).id,
    place: at(legs, at(rear.axles, 0).leg).segment.line.id,
  });
}

export function takeOffTrack(railway: Railway, train: Train): void {
  for (const axle of train.axles) axleOff(railway, train, at(railway.box.legs, axle.leg).segment);
  remove(railway.state.trains, train);
}

/** An assisting engine has drawn the rear portion clear. */
export function recoverPortion(railway: Railway, service: Service): void {
  const rear = railway.state.trains.find(
    (train) => train.portion === "rear" && train.service === service.index,
  );
  if (rear) takeOffTrack(railway, rear);
}
