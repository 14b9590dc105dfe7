/** Commands that occupy and clear track circuits, to put a train exactly where a test wants it. */

export const occupy = (...tracks) => tracks.map((id) => `fault track-occupied ${id}`);

/** The track circuits show clear, but are not yet proved clear. */
export const flickClear = (...tracks) => tracks.map((id) => `mend track-occupied ${id}`);

/** Clears track circuits, and waits until they are proved clear. */
export const vacate = (...tracks) => [...flickClear(...tracks), "+2s"];

/** A short train that is on the first track circuit runs over the others, and stands on the last. */
export const runOver = (...tracks) =>
  tracks.slice(1).flatMap((id, index) => [...occupy(id), ...vacate(tracks[index])]);
