import { byId } from "../../common/lists.ts";
import type { Service } from "./scenario.ts";

/** A special's headcode has Z for its letter. */
export function specialId(id: string, taken: readonly { id: string }[]): string {
  let special = /^\d[a-y]\d\d$/i.test(id) ? `${id[0]}Z${id.slice(2)}` : `${id}X`;
  while (byId(taken, special)) special += "X";
  return special;
}

/** The timetable, and after it an untimed copy of each through train for an instructor to add. */
export function withSpecials(booked: readonly Service[]): Service[] {
  const services = [...booked];
  for (const service of booked.filter(({ origin, exit }) => origin.kind === "enters" && exit)) {
    const id = specialId(service.id, services);
    services.push({
      ...service,
      index: services.length,
      id,
      key: id,
      name: `Special, running as ${service.id} does`,
      passTick: null,
      calls: service.calls.map((call) => ({ ...call, arriveTick: null, departTick: null })),
      special: true,
    });
  }
  return services;
}
