import type { Command } from "../commands/command.ts";
import { driverOf, named, partiesOf } from "../commands/vocabulary.ts";
import { byId } from "../common/lists.ts";
import { targetsOf } from "../layout/faults/catalogue.ts";
import { allCalled, headcodeOf } from "../layout/scenario/headcodes.ts";
import type { Service } from "../layout/scenario/scenario.ts";
import { waitingAt } from "../railway/drivers/duties.ts";
import { whoseTurn } from "../railway/whose-turn.ts";
import { plightOf } from "../staff/telephone/callers.ts";
import { trainOf } from "../staff/telephone/parties.ts";
import type { Shift } from "./shift.ts";

/** People name a train by its headcode, and the engine by its key. These turn each into the other. */

type Test = (service: Service) => unknown;

/** The key of the train meant. Each test that some of the trains pass narrows the choice. */
function keyFor({ scenario, railway }: Shift, name: string, ...tests: Test[]): string {
  const likely = tests.reduce(
    (left, test) => (left.some(test) ? left.filter(test) : left),
    allCalled(scenario.services, name),
  );
  return whoseTurn(railway, likely)?.key ?? name;
}

function partyKey(shift: Shift, name: string, signal: string | null = null): string {
  if (named(partiesOf(shift), name).kind !== "driver") return name;
  const { railway, staff } = shift;
  const standsAtSignal: Test = (service) => {
    const train = trainOf(staff, driverOf(service));
    return train && signal && byId(waitingAt(railway, train)?.signals ?? [], signal);
  };
  const isInReach: Test = (service) => {
    const train = trainOf(staff, driverOf(service));
    return train && plightOf(staff, train);
  };
  return keyFor(
    shift,
    name,
    standsAtSignal,
    ({ key }) => staff.state.telephone.call?.party.id === key,
    isInReach,
  );
}

/** The same command, with any repeated headcode in it replaced by the key of the train that it means now. */
export function withTrainKeys(shift: Shift, command: Command): Command {
  const { scenario, railway, staff } = shift;
  if (scenario.services.every(({ id, key }) => id === key)) return command;
  const isTroubled: Test = ({ key }) => staff.state.book.entries.some(({ about }) => about === key);
  switch (command.verb) {
    case "phone": {
      const { party, message, about } = command;
      return {
        ...command,
        party: partyKey(shift, party, message === "pass" ? about : null),
        about:
          about && (message === "incident" || message === "arrived-complete")
            ? keyFor(shift, about, isTroubled)
            : about,
      };
    }
    case "play":
    case "speak":
      return { ...command, party: partyKey(shift, command.party) };
    case "delay":
      return {
        ...command,
        train: keyFor(shift, command.train, ({ index }) => railway.state.running[index]?.stage === "due"),
      };
    case "enter": {
      // The last times are entered after a train has gone, and the first once the next is on its way.
      const isExpected: Test = ({ index }) => staff.state.described.some(({ service }) => service === index);
      const hasCome: Test = ({ index }) => railway.state.running[index]?.stage !== "due";
      const early = /offered|accepted/.test(command.column);
      return { ...command, train: keyFor(shift, command.train, ...(early ? [isExpected] : []), hasCome) };
    }
    case "fault":
    case "mend": {
      const targets = targetsOf(command.fault, shift);
      if (targets[0]?.kind !== "service") return command;
      const faults = command.verb === "mend" ? [...staff.faults.begun, ...staff.faults.armed] : [];
      const hasIt: Test = ({ key }) => faults.some(({ kind, id }) => kind === command.fault && id === key);
      return { ...command, on: keyFor(shift, command.on, (service) => targets.includes(service), hasIt) };
    }
    default:
      return command;
  }
}

/** The same event with headcodes for keys. Where that hides which train it was, `trainKey` says. */
export function withHeadcodes<Event extends { kind: string; state?: string }>(
  event: Event,
): Event & { trainKey?: string } {
  let shown: Event & { trainKey?: string } = event;
  for (const field of event.state === "own-words" ? ["id"] : ["about", "train", "id"]) {
    const name: unknown = Reflect.get(event, field);
    if (typeof name === "string" && name.endsWith(")") && name !== headcodeOf(name))
      shown = { ...shown, [field]: headcodeOf(name), trainKey: name };
  }
  return shown;
}
