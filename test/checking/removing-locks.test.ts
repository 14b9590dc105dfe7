import { describe, expect, test } from "vitest";
import { removalsFrom } from "./removals.ts";

/** `docs/workshop.md` says why each of these can go. */
const NOT_NEEDED = {
  "hollin-bridge": [
    /^lever 5 releasedBy|^signal \d+ detects/,
    /^lever 11 tracksClear T4|^points 12 (lockedBy T4|bar)/,
    /^lever [35] locks 8$/,
    /^lever 14 tracksClear T15/,
    /lineClear$/,
  ],
  shortlands: [
    /^points \d+ lockedBy/,
    /overlap$|flank|holding$/,
    /^route EH21-EH23 approach locking/,
    /EH16-A620 conflict EH10-EH8|conflict EH16-A620/,
  ],
};

/** Each search takes seconds, so only these are tried unless SWEEP=1. */
const QUICK = ["lever 2 sequential 5", "lever 3 releasedBy 11", "route EH14A approach locking"];

describe.each(Object.keys(NOT_NEEDED))("%s", (id) => {
  const removals = removalsFrom(id).filter(({ name }) => process.env.SWEEP || QUICK.includes(name));
  test.each(removals)("without $name", ({ name, check }) => {
    expect(check().verdict).toBe(NOT_NEEDED[id].some((pattern) => pattern.test(name)) ? "safe" : "unsafe");
  });
});
