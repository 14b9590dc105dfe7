import "@fontsource/cabin/latin-400.css";
import "@fontsource/cabin/latin-500.css";
import "@fontsource/cabin/latin-700.css";
import "./styles/base.css";
import { lazy, type ReactElement, Suspense } from "react";
import { createRoot } from "react-dom/client";
import { usePlace } from "./address.ts";
import { Home } from "./screens/home/home.tsx";
import { Troubles } from "./screens/parts/troubles.tsx";

const Play = lazy(() => import("./screens/play/play.tsx"));

function App(): ReactElement {
  const place = usePlace();
  return (
    <>
      <Troubles />
      <Suspense>{place ? <Play key={place.slot} place={place} /> : <Home />}</Suspense>
    </>
  );
}

const root = document.getElementById("app");
if (root) createRoot(root).render(<App />);
