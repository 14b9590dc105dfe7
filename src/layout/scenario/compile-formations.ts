import { at, byId, last, listed } from "../../common/lists.ts";
import type { Direction } from "../box/track.ts";
import { coupledStock, portionOf, turnedStock } from "./marshalling.ts";
import type { Service, Stock } from "./scenario.ts";
import type { ScenarioYaml, ServiceData } from "./scenario-schema.ts";

/** Reads `forms`: which later trains a train becomes, and with what stock. */

/** A service as it stands when it is over, and the part of it that goes to a later one. */
export interface Former {
  service: Service;
  facing: Direction;
  /** Its stock's last vehicle is leading. */
  turned: boolean;
  /** Among the trains that it forms, from the front. */
  place: number;
  /** Front first. Null if it goes on whole. */
  portion: Stock | null;
}

export function noteFormer(
  yaml: ScenarioYaml,
  formers: Map<ServiceData, Former[]>,
  ending: Pick<Former, "service" | "facing" | "turned">,
): void {
  const { id, index, stock } = ending.service;
  const { forms, leaves } = at(yaml.data.trains, index);
  if (forms.length === 0) return;
  const path = ["trains", index, "forms"];
  if (leaves) yaml.fail(path, `${id} cannot both leave and form ${listed(forms)}`);
  const later = yaml.data.trains.slice(index + 1);
  const unstarted = later.filter(({ enters, stands }) => !enters && !stands);
  const formed: ServiceData[] = [];
  for (const name of forms) {
    const unformed = unstarted.filter((each) => !formers.has(each) && !formed.includes(each));
    const next = byId(unformed, name) ?? byId(unstarted, name) ?? yaml.find(later, name, "later train", path);
    const others = formers.get(next) ?? [];
    if (formed.includes(next)) yaml.fail(path, `${next.id} is given twice`);
    if (others.some(({ portion }) => portion || forms.length > 1))
      yaml.fail(
        path,
        `a portion cannot join ${next.id} at once; let it form a train of its own, which then joins`,
      );
    const [place, elsewhere] = [ending, ...others].map(({ service }) => last(service.calls).place);
    if (elsewhere && elsewhere !== place)
      yaml.fail(
        path,
        `the trains that join to form ${next.id} must end at one place, such as ${elsewhere.id}`,
      );
    formed.push(next);
  }
  const whole = ending.turned ? turnedStock(stock) : stock;
  let skipped = 0;
  sizesOf(yaml, ending.service, formed).forEach((count, place) => {
    const portion = formed.length > 1 ? portionOf(whole, skipped, count) : null;
    const next = at(formed, place);
    formers.set(next, [...(formers.get(next) ?? []), { ...ending, place, portion }]);
    skipped += count;
  });
}

/** Portions that do not say how many vehicles they take share what is left, equally. */
function sizesOf(yaml: ScenarioYaml, { id, index, stock }: Service, formed: ServiceData[]): number[] {
  const count = stock.vehicles.length;
  if (formed.length === 1) return [count];
  const left = formed.reduce((rest, { vehicles = 0 }) => rest - vehicles, count);
  const sharing = formed.filter(({ vehicles }) => vehicles === undefined).length;
  if (sharing === 0 ? left !== 0 : left < sharing || left % sharing !== 0)
    yaml.fail(
      ["trains", index, "forms"],
      `${id} has ${count} ${count === 1 ? "vehicle" : "vehicles"}; give the trains that it forms \`vehicles\` that add up to that`,
    );
  return formed.map(({ vehicles }) => vehicles ?? left / sharing);
}

/** The last train to join is taken to end up in front. */
export function stockFormed(
  yaml: ScenarioYaml,
  index: number,
  from: Former[],
): Pick<Former, "turned"> & { stock: Stock } {
  const { service, turned, portion, facing } = last(from);
  if (!portion && at(yaml.data.trains, index).vehicles !== undefined)
    yaml.fail(["trains", index, "vehicles"], "only a portion of a train that divides is given `vehicles`");
  if (portion || from.length === 1)
    return portion ? { stock: portion, turned: false } : { stock: service.stock, turned };
  const parts = from.map((each) =>
    each.turned === (each.facing === facing) ? turnedStock(each.service.stock) : each.service.stock,
  );
  return { stock: parts.reduce((rear, front) => coupledStock(front, rear)), turned: false };
}
