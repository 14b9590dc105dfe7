import { register } from "node:module";
import { isMainThread } from "node:worker_threads";

// Loads the engine as a later release might have it: every train's service brake is 5% weaker.

if (isMainThread) register(import.meta.url);

export async function load(url, context, next) {
  const loaded = await next(url, context);
  if (!url.endsWith("/compile-stock.ts")) return loaded;
  const source = loaded.source.replace("serviceBrake: data.serviceBrake", "$& * 0.95");
  if (source === loaded.source) throw new Error("The brakes are no longer set where they were");
  return { ...loaded, source };
}
