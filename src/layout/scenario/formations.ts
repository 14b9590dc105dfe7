import type { Service } from "./scenario.ts";

/** How services form one another: one after another, by dividing and by joining. */

/** Everything that a service forms, from front to rear. */
export function formedBy({ forms, portions }: Service): Service[] {
  return forms ? [forms, ...portions] : [];
}

/** The other services that a service is to be joined with when it ends. */
export function partnersOf(service: Service): Service[] {
  const origin = service.forms?.origin;
  return origin?.kind === "formed" ? origin.from.filter(({ index }) => index !== service.index) : [];
}

/** Whether a service adds to the count of trains: by coming here, or as a portion that is divided off. */
export function beginsTrain(service: Service): boolean {
  const { origin } = service;
  return origin.kind !== "formed" || origin.from[0]?.forms !== service;
}

/** Whether there is one train fewer when a service is over. */
export function endsTrain(service: Service): boolean {
  const origin = service.forms?.origin;
  return origin?.kind !== "formed" || origin.from[0] !== service;
}
