import { type RefObject, useLayoutEffect, useRef, useState } from "react";

/** A ref for an element, and its size in pixels. */
export function useSize<T extends Element>(): [RefObject<T | null>, width: number, height: number] {
  const element = useRef<T>(null);
  const [size, setSize] = useState({ width: 1000, height: 100 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry && entry.contentRect.height > 0) setSize(entry.contentRect);
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, size.width, size.height];
}
