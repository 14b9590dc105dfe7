import "@fontsource/cabin/latin-400.css";
import "@fontsource/cabin/latin-500.css";
import "@fontsource/cabin/latin-700.css";
import "./styles/base.css";
import { lazy, type ReactElement, Suspense } from "react";
import { createRoot } from "react-dom/client";
import { usePlace } from "./address.ts";
import { Home } from "./screens/home/home.tsx";
import { REENACTMENTS } from "./screens/home/reenactments.tsx";
import { Troubles } from "./screens/parts/troubles.tsx";

const Play = lazy(() => import("./screens/play/play.tsx"));

const Reenactment = lazy(() => import("./screens/reenactment/reenactment.tsx"));

function Screen(): ReactElement {
  const place = usePlace();
  if (!place) return <Home />;
  const reenactment = REENACTMENTS.find(({ id }) => id === place.id);
  if (reenactment) return <Reenactment key={place.id} {...reenactment} chapter={place.chapter} />;
  return <Play key={place.slot} place={place} />;
}

function App(): ReactElement {
  return (
    <>
      <Troubles />
      <Suspense>
        <Screen />
      </Suspense>
    </>
  );
}

const root = document.getElementById("app");
if (root) createRoot(root).render(<App />);
