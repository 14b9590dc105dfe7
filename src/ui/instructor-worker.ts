import { type Remote, wrap } from "comlink";
import type { InstructorApi } from "../worker/protocol.ts";

export const instructorWorker: Remote<InstructorApi> = wrap(
  new Worker(new URL("../worker/instructor.ts", import.meta.url), { type: "module" }),
);
