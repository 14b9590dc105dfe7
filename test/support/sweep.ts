/** A test is small enough for `npm test`, unless SWEEP=1 asks for its full size. */
export const sized = (quick, full) => (process.env.SWEEP ? full : quick);

/** The items of a list that `npm test` tries: one in every so many, or all in a sweep. */
export const sampled = (list, every) => list.filter((_, index) => index % sized(every, 1) === 0);
