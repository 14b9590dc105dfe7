import { type ReactElement, type ReactNode, useId } from "react";

interface CardProps {
  title: string;
  className?: string;
  /** Buttons beside the title. */
  tools?: ReactNode;
  children: ReactNode;
}

export function Card({ title, className = "", tools, children }: CardProps): ReactElement {
  const heading = useId();
  return (
    <section className={`card ${className}`} aria-labelledby={heading}>
      <header>
        <h2 id={heading}>{title}</h2>
        {tools}
      </header>
      {children}
    </section>
  );
}
