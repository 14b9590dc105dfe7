import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";

interface Settings {
  muted: boolean;
  hints: boolean;
}

/** A setting that cannot be stored still holds until the page closes. */
function attempt<T>(action: () => T): T | null {
  try {
    return action();
  } catch {
    return null;
  }
}

export const useSettings = create<Settings>()(
  persist((): Settings => ({ muted: false, hints: true }), {
    name: "line-clear-settings",
    version: 1,
    storage: createJSONStorage(() => ({
      getItem: (key) => attempt(() => localStorage.getItem(key)),
      setItem: (key, value) => attempt(() => localStorage.setItem(key, value)),
      removeItem: (key) => attempt(() => localStorage.removeItem(key)),
    })),
  }),
);
