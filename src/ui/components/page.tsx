import "../styles/pages.css";
import { type ReactElement, type ReactNode, useEffect } from "react";

const LINKS = [
  ["", "Boxes"],
  ["course", "Course"],
  ["bells", "Bell practice"],
  ["record", "Record"],
  ["rules", "Rule book"],
  ["class", "Join a class"],
  ["desk", "Instructor's desk"],
  ["workshop", "Workshop"],
];

export function SiteLinks(): ReactElement {
  return (
    <nav className="site-links" aria-label="Site">
      {LINKS.map(([path, name]) => (
        <a
          key={path}
          href={`#/${path}`}
          aria-current={window.location.hash.replace(/^#\/?|[/?].*/g, "") === path && "page"}
        >
          {name}
        </a>
      ))}
    </nav>
  );
}

export function Page({ title, children }: { title: string; children: ReactNode }): ReactElement {
  useEffect(() => {
    document.title = `${title} · Line Clear`;
    window.scrollTo(0, 0);
  }, [title]);
  return (
    <main className="page">
      <SiteLinks />
      <h1>{title}</h1>
      {children}
    </main>
  );
}
