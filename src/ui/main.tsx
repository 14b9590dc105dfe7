import { addTraces } from "./training-record/add-traces.ts";
import "./styles/base.css";
import { lazy, type ReactElement, Suspense, useMemo } from "react";
import { createRoot } from "react-dom/client";
import { parseAddress, useHash } from "./address.ts";
import { ErrorBanners } from "./components/error-banners.tsx";
import { REENACTMENTS } from "./exercises.ts";
import { registerServiceWorker } from "./offline.ts";
import { Home } from "./screens/home/home.tsx";
import { startAudioOnGestures } from "./sound/audio-context.ts";
import { keepFocus } from "./speech/focus.ts";

const PlayScreen = lazy(() => import("./screens/play/play.tsx"));

const ReenactmentScreen = lazy(() => import("./screens/reenactment/reenactment.tsx"));

const PAGES = new Map([
  ["course", lazy(() => import("./screens/course/course.tsx"))],
  ["bells", lazy(() => import("./screens/course/bell-practice.tsx"))],
  ["rules", lazy(() => import("./screens/rules/rules.tsx"))],
  ["record", lazy(() => import("./screens/record/record.tsx"))],
  ["class", lazy(() => import("./screens/class/class.tsx"))],
  ["desk", lazy(() => import("./screens/desk/desk.tsx"))],
  ["workshop", lazy(() => import("./screens/workshop/workshop.tsx"))],
]);

function Screen(): ReactElement {
  const hash = useHash();
  const place = useMemo(() => parseAddress(hash), [hash]);
  const Page = PAGES.get(hash.replace(/^#\/|[/?].*/g, "")) ?? Home;
  if (!place) return <Page />;
  const reenactment = REENACTMENTS.find(({ id }) => id === place.id);
  if (reenactment) return <ReenactmentScreen key={place.id} {...reenactment} chapter={place.chapter} />;
  return <PlayScreen key={place.slot} place={place} />;
}

function App(): ReactElement {
  return (
    <>
      <ErrorBanners />
      <Suspense>
        <Screen />
      </Suspense>
    </>
  );
}

const root = document.getElementById("app");
if (root) createRoot(root).render(<App />);
registerServiceWorker();
keepFocus();
// A page that uses the storage says so if it has failed.
addTraces().catch(() => undefined);
startAudioOnGestures();
