/** Browsers allow a service worker only on HTTPS and on this computer. */
const workers = import.meta.env.PROD && "serviceWorker" in navigator ? navigator.serviceWorker : null;

/** The rest of the app is fetched once the first box has had the network to itself. */
const FETCH_AFTER_MS = 4000;

export function registerServiceWorker(): void {
  setTimeout(() => workers?.register("offline.js").catch(() => undefined), FETCH_AFTER_MS);
}

/** For a page on which nothing can be lost: it reloads into any newer release. Returns how to stop. */
export function reloadOnNewRelease(): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  if (workers?.controller) {
    // The new release's worker answers once its page is the one that a reload will be given.
    workers.addEventListener("message", () => window.location.reload(), { signal });
    void workers.ready.then((registration) => {
      const ask = (): void => {
        if (!signal.aborted) registration.waiting?.postMessage("take over");
      };
      const watch = (): void => registration.installing?.addEventListener("statechange", ask, { signal });
      registration.addEventListener("updatefound", watch, { signal });
      watch();
      ask();
    });
  }
  return () => stop.abort();
}
