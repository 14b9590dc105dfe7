/** The ids of the equipment that the occurrence book holds one kind of trouble against. */
export const noticed = (box, kind) =>
  box.shift.staff.state.book.entries.filter((entry) => entry.kind === kind).map(({ about }) => about);
