import { type Remote, wrap } from "comlink";
import type { Office } from "../worker/protocol.ts";

export const office: Remote<Office> = wrap(
  new Worker(new URL("../worker/office.ts", import.meta.url), { type: "module" }),
);
