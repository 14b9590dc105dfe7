/** The service worker. It keeps one whole release, so that a page never mixes the files of two. */

/** Written in by the build. */
declare const RELEASE: { id: string; files: string[] };

interface WorkerEvent extends Event {
  request: Request;
  data: unknown;
  source: { postMessage(message: string): void };
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The compiler cannot have a page's globals and a service worker's at once. */
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(kind: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const CACHE = `${scope} ${RELEASE.id}`;

/** The names of their caches, oldest first. */
async function otherReleases(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(`${scope} `) && name !== CACHE);
}

worker.addEventListener("install", (event) => {
  const requests = RELEASE.files.map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

// The release before is kept too, for a page that was opened just as this one took over.
worker.addEventListener("activate", (event) => {
  const tidy = async (): Promise<void> => {
    const older = await otherReleases();
    await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
    await worker.clients.claim();
  };
  event.waitUntil(tidy());
});

// The home page asks for a new release. It must wait while any other tab could be in a shift.
worker.addEventListener("message", (event) => {
  const takeOver = async (): Promise<void> => {
    const tabs = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
    const alone = tabs.filter(({ url }) => url.startsWith(scope)).length === 1;
    // If a yet newer release is arriving, the page will ask that one.
    if (!alone || worker.registration.installing) return;
    const changed = await withdrawOtherCopies();
    // A page of version 0.1.0 sends null, and reloads only when its worker is replaced.
    if (event.data === null) await worker.skipWaiting();
    else if (changed) event.source.postMessage("reload");
  };
  event.waitUntil(takeOver());
});

/**
 * Leaves this release's copy of each file as the only one, so that the old worker serves it until every tab has
 * closed. Says whether there were others. Replacing the worker under an open page is not dependable: if any request
 * reaches it as it stops, as the browser's own for the icon often does, Chromium puts the change off.
 */
async function withdrawOtherCopies(): Promise<boolean> {
  const others = await Promise.all((await otherReleases()).map((name) => caches.open(name)));
  const withdrawn = others.flatMap((cache) =>
    RELEASE.files.map((file) => cache.delete(file, { ignoreVary: true })),
  );
  return (await Promise.all(withdrawn)).includes(true);
}

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const url = request.url.replace(/(index\.html)?([?#].*)?$/, "");
  const answer = async (): Promise<Response> =>
    (await caches.match(url, { cacheName: CACHE, ignoreVary: true })) ??
    (await caches.match(url, { ignoreVary: true })) ??
    fetch(request);
  event.respondWith(answer());
});
