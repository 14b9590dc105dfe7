/** The service worker. It keeps one whole release, so that a page never mixes the files of two. */

/** Written in by the build. */
declare const RELEASE: { id: string; files: string[] };

interface WorkerEvent extends Event {
  request: Request;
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
const SHELF = `${scope} ${RELEASE.id}`;

worker.addEventListener("install", (event) => {
  const requests = RELEASE.files.map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(caches.open(SHELF).then((cache) => cache.addAll(requests)));
});

// The release before is kept too, for a page that was opened just as this one took over.
worker.addEventListener("activate", (event) => {
  const tidy = async (): Promise<void> => {
    const names = await caches.keys();
    const older = names.filter((name) => name.startsWith(`${scope} `) && name !== SHELF);
    await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
    await worker.clients.claim();
  };
  event.waitUntil(tidy());
});

// The home page asks for a new release. It must wait while any other tab could be in a shift.
worker.addEventListener("message", (event) => {
  const takeOver = async (): Promise<void> => {
    const tabs = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
    if (tabs.filter(({ url }) => url.startsWith(scope)).length === 1) await worker.skipWaiting();
  };
  event.waitUntil(takeOver());
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const url = request.url.replace(/(index\.html)?([?#].*)?$/, "");
  const answer = async (): Promise<Response> =>
    (await caches.match(url, { cacheName: SHELF, ignoreVary: true })) ??
    (await caches.match(url, { ignoreVary: true })) ??
    fetch(request);
  event.respondWith(answer());
});
