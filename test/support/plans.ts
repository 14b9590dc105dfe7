/** Track sketches that several tests share. Trains run left to right unless a line says otherwise. */

export const through = (more = {}) => ({
  running: "down",
  start: { at: 0, neighbour: "west" },
  end: { at: 5000, neighbour: "east" },
  ...more,
});

export const light = (at, more = {}) => ({ line: "main", at, head: "3-aspect", ...more });
export const arm = (at, more = {}) => light(at, { head: "semaphore", ...more });

/**
 *       S1           S2       1     S3
 * west ─┴─ B ── C ───┴─ D ─ E ┬─ F ─┴─ G ── east
 *   A                         └─ H ─┬─ J ── north
 *                                   S4
 */
export const junction = (more = {}) => ({
  lines: {
    main: through({ tracks: { 0: "A", 1000: "B", 1200: "C", 2000: "D", 2200: "E", 2400: "F", 3200: "G" } }),
    branch: through({
      start: { at: 2300, points: 1, on: "main" },
      end: { at: 5000, neighbour: "north" },
      speeds: { 2300: 25 },
      tracks: { 2300: "E", 2400: "H", 3200: "J" },
    }),
  },
  points: { 1: { seconds: { relay: 1, unbolt: 1, move: 2, bolt: 1 } } },
  signals: { S1: light(1000), S2: light(2000), S3: light(3200), S4: light(3200, { line: "branch" }) },
  ...more,
});

/** The same junction under levers. 2 reads to the main line, 3 to the branch; 5 bolts points 4. */
export const leverJunction = (levers = {}, points = {}) => ({
  lines: junction().lines,
  points: { 1: { worked: "rodding", lockedBy: [], barFeet: 50, ...points } },
  signals: { 1: arm(1000, { kind: "distant" }), 2: arm(2250), 3: arm(2250) },
  routes: [
    { from: 2, to: "main" },
    { from: 3, to: "branch" },
  ],
  levers: {
    1: { name: "Distant", signal: 1, releasedBy: 2 },
    2: { name: "Main home", signal: 2, releasedBy: 5, locks: 4 },
    3: { name: "Branch home", signal: 3, releasedBy: [4, 5] },
    4: { name: "Points", points: 1 },
    5: { name: "Bolt", bolts: 1 },
    ...levers,
  },
});

/** Points with no signal or lock near them, so that a test can do its worst. */
export const unprotected = (more = {}) => ({
  lines: {
    main: through({ speeds: { 0: 20 }, tracks: { 0: "A", 500: "B" } }),
    branch: through({
      start: { at: 500, points: 1, on: "main" },
      end: { at: 5000, neighbour: "north" },
      speeds: { 500: 20 },
    }),
  },
  points: { 1: { lockedBy: [], seconds: { relay: 0, unbolt: 0, move: 2, bolt: 0 } } },
  ...more,
});
