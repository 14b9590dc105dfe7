import { at } from "../common/lists.ts";

type Holder = Record<string, unknown>;

/** Lists whose length changes. Each is kept whole, as JSON. */
const LISTS = ["timers", "movingPoints", "barsDown"];

/**
 * Saves and restores plain state in place, as a short string of how it differs from the start. A search does
 * this millions of times, and copying the whole state would take twenty times as long.
 */
export class Snapshots {
  private readonly slots: { holder: Holder; key: string; list: boolean; start: unknown }[] = [];
  private readonly values: unknown[] = [];
  private readonly numbers = new Map<unknown, number>();
  private readonly texts = [""];
  private readonly serials = new Map([["", 0]]);
  private current = 0;

  /** Each entry is an object, and the keys of it that can change. */
  constructor(watched: [object, string[]][]) {
    const visit = (holder: Holder, key: string): void => {
      const value = holder[key];
      const list = LISTS.includes(key);
      if (list || typeof value !== "object" || value === null)
        this.slots.push({ holder, key, list, start: list ? JSON.stringify(value) : value });
      else for (const inner of Object.keys(value)) visit(value as Holder, inner);
    };
    for (const [holder, keys] of watched) for (const key of keys) visit(holder as Holder, key);
  }

  /** Must follow every change, since `restore` undoes only what it knows of. One state has one number; the start is 0. */
  take(): number {
    const codes: number[] = [];
    for (let index = 0; index < this.slots.length; index++) {
      const { holder, key, list, start } = this.slots[index] as Snapshots["slots"][number];
      const held = holder[key];
      const value = list ? ((held as unknown[]).length === 0 ? "[]" : JSON.stringify(held)) : held;
      if (value !== start) codes.push(index >> 16, index & 0xffff, this.numberOf(value));
    }
    const text = String.fromCharCode(...codes);
    this.current = this.serials.get(text) ?? this.texts.push(text) - 1;
    this.serials.set(text, this.current);
    return this.current;
  }

  restore(snapshot: number): void {
    if (snapshot === this.current) return;
    this.write(at(this.texts, this.current), false);
    this.write(at(this.texts, snapshot), true);
    this.current = snapshot;
  }

  get count(): number {
    return this.texts.length;
  }

  private write(snapshot: string, changed: boolean): void {
    for (let place = 0; place < snapshot.length; place += 3) {
      const slot = this.slots[(snapshot.charCodeAt(place) << 16) | snapshot.charCodeAt(place + 1)];
      const value = changed ? this.values[snapshot.charCodeAt(place + 2)] : slot?.start;
      if (slot) slot.holder[slot.key] = slot.list ? JSON.parse(value as string) : value;
    }
  }

  private numberOf(value: unknown): number {
    const known = this.numbers.get(value);
    if (known !== undefined) return known;
    this.numbers.set(value, this.values.length);
    return this.values.push(value) - 1;
  }
}
