import type { Severity } from "../layout/scenario/rule-settings.ts";

/** Assumed: what a breach costs, out of a hundred for its category. */
export const COST: Record<Severity, number> = { safety: 100, major: 35, minor: 10 };
