import type { Source } from "../../../input/input-error.ts";
import type { RuleChange, RuleSettings } from "../../../layout/scenario/rule-settings.ts";
import { useSettings } from "../../storage/settings.ts";
import { loadDrafts, useDrafts } from "../../workshop/drafts.ts";

/** This browser's rule settings, as the page alters them. */

type Setting = RuleSettings[string];

export function changeIn(setting: Setting | undefined): RuleChange {
  return typeof setting === "number" ? { seconds: setting } : typeof setting === "object" ? setting : {};
}

/** A change that has nothing in it puts the rule back as the book has it. */
export function setRule(id: string, setting: "off" | RuleChange): void {
  const given = setting === "off" ? [] : Object.entries(setting).filter(([, value]) => value !== undefined);
  const rules = { ...useSettings.getState().rules };
  if (setting === "off") rules[id] = setting;
  else if (given.length > 0) rules[id] = Object.fromEntries(given);
  else delete rules[id];
  useSettings.setState({ rules });
}

/** Marks name a rule by its id, so one is made from the words, and then never changes. */
export function newLocalId(statement: string): string {
  const words = statement.toLowerCase().match(/[a-z\d]+/g) ?? ["instruction"];
  const stem = `local-${words.slice(0, 5).join("-").slice(0, 40)}`;
  const { rules } = useSettings.getState();
  let id = stem;
  for (let copy = 2; id in rules; copy++) id = `${stem}-${copy}`;
  return id;
}

export async function workshopBoxes(): Promise<Source[]> {
  await loadDrafts();
  return (useDrafts.getState().drafts ?? []).map(({ box }) => box);
}
