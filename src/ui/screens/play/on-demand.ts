import { lazy } from "react";

/** The parts of the communications card that are fetched after the box has opened. */

const loadCall = (): Promise<typeof import("./telephone/call.tsx")> => import("./telephone/call.tsx");
const loadPage = (): Promise<typeof import("./telephone/page.tsx")> => import("./telephone/page.tsx");
const loadCollars = (): Promise<typeof import("./cards/collars.tsx")> => import("./cards/collars.tsx");

export const LazyCallCard = lazy(loadCall);
export const LazyTelephonePage = lazy(loadPage);
export const LazyCollars = lazy(loadCollars);

export function loadOnDemand(): Promise<unknown> {
  return Promise.all([loadCall(), loadPage(), loadCollars()]);
}
