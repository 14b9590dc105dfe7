import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";
import type { RuleSettings } from "../../layout/scenario/rule-settings.ts";

interface Settings {
  muted: boolean;
  /** Callers are heard as well as read, unless all sound is muted. */
  voices: boolean;
  hints: boolean;
  /** The id of whoever is training at this browser. */
  trainee: string | null;
  rules: RuleSettings;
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
  persist((): Settings => ({ muted: false, voices: true, hints: true, trainee: null, rules: {} }), {
    name: "line-clear-settings",
    version: 1,
    storage: createJSONStorage(() => ({
      getItem: (key) => attempt(() => localStorage.getItem(key)),
      setItem: (key, value) => attempt(() => localStorage.setItem(key, value)),
      removeItem: (key) => attempt(() => localStorage.removeItem(key)),
    })),
  }),
);

// Otherwise this tab would write back what another has since changed.
window.addEventListener("storage", () => void useSettings.persist.rehydrate());
