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

/** Each search takes seconds, so only a spread of them is tried unless REMOVALS=all. */
const EVERY = { "hollin-bridge": 12, shortlands: 35 };

describe.each(Object.keys(NOT_NEEDED))("%s", (id) => {
  const removals = removalsFrom(id).filter(
    (_, index) => process.env.REMOVALS === "all" || index % EVERY[id] === 5,
  );
  test.each(removals)("without $name", ({ name, check }) => {
    expect(check().verdict).toBe(NOT_NEEDED[id].some((pattern) => pattern.test(name)) ? "safe" : "unsafe");
  });
});
