import { minuteText } from "../../common/clock.ts";
import { at, last, listed, unique } from "../../common/lists.ts";
import { mphOf, secondsIn, ticksIn, YARD_M } from "../../common/units.ts";
import { type Cue, eventPattern, findCue, fits } from "../../layout/cues.ts";
import type { FactToCheck } from "../../layout/reenactment/story-schema.ts";
import { allCalled } from "../../layout/scenario/headcodes.ts";
import type { Fact } from "../../presenting/views/reenactment-view.ts";
import { capitalised } from "../../presenting/words/names.ts";
import { type Axle, alongLineM, axlesOf } from "../../railway/trains/axles.ts";
import { overhangM, serviceOf, stockOf, type Train } from "../../railway/trains/train.ts";
import { type Recording, seek } from "../../records/debrief/recording.ts";
import type { Shift, ShiftEvent } from "../../shift/shift.ts";

/** A report's figures, each beside the same thing measured from a run. */

/** Null if what it is measured at never happened. */
type Reading = { figure: number; unit: string } | string | null;

export function factsOf(recording: Recording): Fact[] {
  return recording.shift.scenario.facts.map((fact): Fact => {
    const { what, source, report, note, within, is } = fact;
    const reading = measure(recording, fact);
    if (reading === null) return { what, source, report, note, simulated: "Did not happen", holds: false };
    const simulated = readingText(reading);
    const holds = within
      ? typeof reading !== "string" && within[0] <= reading.figure && reading.figure <= within[1]
      : (is?.includes(simulated) ?? false);
    return { what, source, report, note, simulated, holds };
  });
}

export function tickOfCue({ events, endTick }: Recording, cue: Cue, afterS = 0): number | null {
  const event = events[findCue(cue, events)];
  return event ? Math.min(endTick, ticksIn(event.at + afterS)) : null;
}

function readingText(reading: NonNullable<Reading>): string {
  if (typeof reading === "string") return reading;
  const whole = Math.round(reading.figure);
  return reading.unit === " s" && whole >= 120
    ? `${Math.floor(whole / 60)} min ${whole % 60} s`
    : `${reading.figure}${reading.unit}`;
}

function figure(value: number, unit: string, places = 0): Reading {
  return { figure: Number(value.toFixed(places)), unit };
}

function measure(recording: Recording, fact: FactToCheck): Reading {
  const toTick = fact.at ? tickOfCue(recording, fact.at, fact.after) : recording.endTick;
  const fromTick = fact.since ? tickOfCue(recording, fact.since) : 0;
  if (toTick === null || fromTick === null) return null;
  const startM = trainIn(seek(recording, fromTick), fact)?.odometerM;
  const shift = seek(recording, toTick);
  const train = trainIn(shift, fact);
  const [accident] = shift.railway.state.accidents;
  switch (fact.measure) {
    case "clock":
      return minuteText(shift.scenario.startS + secondsIn(toTick));
    case "seconds":
      return figure(secondsIn(toTick - fromTick), " s", 1);
    case "speed":
      return train ? figure(mphOf(train.speedMps), " mph", 1) : null;
    case "impact":
      return accident ? figure(accident.speedMph, " mph", 1) : null;
    case "distance":
      return train && startM !== undefined ? figure((train.odometerM - startM) / YARD_M, " yd") : null;
    case "front":
    case "tail":
      return train ? figure(yardsFromMark(shift, train, fact), " yd") : null;
    case "derailed":
      return accident?.vehicles.length ? vehiclesText(accident.vehicles) : "None";
    case "bogies":
      return train ? bogiesOff(axlesOf(shift.railway, train)) : null;
    case "lines":
      return train ? linesOf(shift, axlesOf(shift.railway, train)) : null;
    case "state":
      return fact.of.map((thing) => stateOf(shift.events, thing)).join(", ");
    case "count": {
      const patterns = fact.of.map((each) => eventPattern.parse(each));
      const counted = shift.events.filter(
        (event) => ticksIn(event.at) >= fromTick && patterns.some((each) => fits(each, event)),
      );
      return figure(counted.length, counted.length === 1 ? " time" : " times");
    }
  }
}

function trainIn({ railway }: Shift, { of: [id = ""] }: FactToCheck): Train | undefined {
  return railway.state.trains.find((train) => allCalled([serviceOf(railway, train)], id).length > 0);
}

function yardsFromMark(
  { box, railway }: Shift,
  train: Train,
  { measure: end, beyond, shortOf }: FactToCheck,
): number {
  const axle = at(train.wheels, 0);
  const heading = at(box.legs, axle.leg).direction === "down" ? 1 : -1;
  const backM = end === "tail" ? stockOf(railway, train).lengthM : 0;
  const yards = (alongLineM(railway, train, axle) + heading * (overhangM(railway, train) - backM)) / YARD_M;
  return beyond === undefined ? heading * ((shortOf ?? 0) - yards) : heading * (yards - beyond);
}

export function vehiclesText(numbers: readonly number[]): string {
  if (numbers.length === 1) return `Vehicle ${numbers[0]}`;
  const unbroken = numbers.length > 2 && last(numbers) - at(numbers, 0) === numbers.length - 1;
  return `Vehicles ${unbroken ? `${numbers[0]} to ${last(numbers)}` : listed(numbers.map(String))}`;
}

function bogiesOff(axles: readonly Axle[]): string {
  const off = axles.flatMap(({ vehicle, derailed }, position) => {
    const own = axles.filter((axle) => axle.vehicle === vehicle).length;
    const leading = position - axles.findIndex((axle) => axle.vehicle === vehicle) < own / 2;
    return derailed ? [`Vehicle ${vehicle}, ${leading ? "leading" : "trailing"} bogie`] : [];
  });
  return unique(off).join(". ") || "None";
}

/** Where each vehicle stands, with neighbours that share a line put together. */
function linesOf({ box }: Shift, axles: readonly Axle[]): string {
  const groups: { place: string; numbers: number[] }[] = [];
  for (const number of unique(axles.map(({ vehicle }) => vehicle))) {
    const own = axles.filter(({ vehicle }) => vehicle === number);
    const place = own.some(({ derailed }) => derailed)
      ? "derailed"
      : at(box.legs, at(own, 0).leg).segment.line.name;
    if (groups.at(-1)?.place === place) last(groups).numbers.push(number);
    else groups.push({ place, numbers: [number] });
  }
  return groups.map(({ place, numbers }) => `${vehiclesText(numbers)}: ${place}`).join(". ");
}

/** How things stand before their first event. */
const AT_REST: Record<string, string> = { signal: "danger", track: "clear", crossing: "open" };

function stateOf(events: readonly ShiftEvent[], thing: string): string {
  const [kind = "", id] = thing.split(" ");
  const event = events.findLast((each) => fits(eventPattern.parse(thing), each));
  const state = event && "state" in event ? event.state : (AT_REST[kind] ?? "normal");
  if (kind === "crossing")
    return capitalised(state === "amber" || state === "red" ? `showing ${state}` : state);
  return `${id} ${state === "checked" ? "on its check lock" : state}`;
}
