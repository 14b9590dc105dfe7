import type { Box } from "../box/box.ts";
import type { Service } from "../scenario/scenario.ts";

/** On a railway of several boxes, a train runs one service at each box that it passes. */

export function journeyOf(service: Service): Service[] {
  return service.journey ? [...service.journey.values()] : [service];
}

/** The service that the same train runs at a box, if it is booked to go there. */
export function serviceAtBox(service: Service, box: Box): Service | undefined {
  return service.journey ? service.journey.get(box) : service;
}

/** Whether another box of the railway hands the train on. */
export function isHandedOn(service: Service): boolean {
  return journeyOf(service)[0] !== service;
}
