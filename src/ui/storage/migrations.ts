import type { IDBPDatabase } from "idb";
import type { Table } from "./rows.ts";

export const DATABASE = "line-clear-data";

/** The database's version is the number of these that it has had. Add to the end, and never change one. */
export const MIGRATIONS: { name: string; run(database: IDBPDatabase): void }[] = [
  {
    name: "Create the tables",
    run(database) {
      const plain: Table[] = [
        "trainees",
        "attempts",
        "desk",
        "tasks",
        "classAttempts",
        "drills",
        "seats",
        "drafts",
      ];
      for (const table of plain) database.createObjectStore(table, { keyPath: "id" });
      for (const table of ["keptShifts", "markedShifts"] satisfies Table[])
        database.createObjectStore(table, { keyPath: "id" }).createIndex("untraced", "untraced");
    },
  },
];

/** The first release kept four databases. Its tabs never let go of them, so they are emptied and not upgraded. */
export const FIRST_DATABASES = [
  "line-clear",
  "line-clear-record",
  "line-clear-class",
  "line-clear-workshop",
] as const;
