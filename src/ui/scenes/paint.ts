import { FillGradient, type Graphics, Text } from "pixi.js";
import type { Area } from "../stage/scene.ts";

/** The materials a signal box is made of. */

export const PAINT = {
  ink: 0x22231f,
  cream: 0xf1ead4,
  white: 0xfffcef,
  red: 0xd0342c,
  yellow: 0xe8b923,
  green: 0x2f8f4e,
  iron: 0x1b1c1d,
  lamp: { red: 0xff2e22, green: 0x2fe070, white: 0xfffbe0, blue: 0x7cc8ff, out: 0x33312d },
} as const;

const made = new Map<string, FillGradient>();

function gradient(direction: "across" | "down" | "slant", ...colours: number[]): FillGradient {
  const key = [direction, ...colours].join();
  const found =
    made.get(key) ??
    new FillGradient({
      start: { x: 0, y: 0 },
      end: { x: direction === "down" ? 0 : 1, y: direction === "across" ? 0 : 1 },
      colorStops: colours.map((color, index) => ({ color, offset: index / (colours.length - 1) })),
    });
  made.set(key, found);
  return found;
}

export const brass = (): FillGradient => gradient("slant", 0xf6e3a1, 0xd3aa45, 0xb8892b, 0x8f6a1e);
export const steel = (): FillGradient => gradient("across", 0x85898b, 0xffffff, 0xc4c8ca, 0x6c7072);
export const wood = (colour: number): FillGradient =>
  gradient("down", shade(colour, 1.18), colour, shade(colour, 0.7));
export const fading = (from: number, to: number): FillGradient => gradient("down", from, to);

/** Paint on a round bar. */
export function painted(colour: number): FillGradient {
  return gradient("across", shade(colour, 0.72), shade(colour, 1.15), colour, shade(colour, 0.6));
}

export function colourOf(hex: string): number {
  return Number.parseInt(hex.slice(1), 16);
}

export function shade(colour: number, factor: number): number {
  const channel = (shift: number): number =>
    Math.min(255, Math.round(((colour >> shift) & 255) * factor)) << shift;
  return channel(16) | channel(8) | channel(0);
}

export interface TextOptions {
  size?: number;
  colour?: number;
  bold?: boolean;
  align?: "left" | "centre" | "right";
  spacing?: number;
}

export function drawnText(text: string, x: number, y: number, style: TextOptions = {}): Text {
  const { size = 13, colour = PAINT.ink, bold = false, align = "centre", spacing = 0 } = style;
  return new Text({
    text,
    x,
    y,
    anchor: { x: { left: 0, centre: 0.5, right: 1 }[align], y: 0.5 },
    style: {
      fontFamily: "Cabin, sans-serif",
      fontSize: size,
      fontWeight: bold ? "700" : "500",
      fill: colour,
      align: "center",
      letterSpacing: spacing,
    },
  });
}

export function areaOf(text: Text): Area {
  const { width, height } = text;
  return { x: text.x - width * text.anchor.x, y: text.y - height / 2 + 2, width, height: height - 4 };
}

/** A lamp in its bezel. Unlit if `colour` is null. */
export function lamp(pen: Graphics, x: number, y: number, radius: number, colour: number | null): void {
  if (colour !== null) pen.circle(x, y, radius * 1.8).fill({ color: colour, alpha: 0.28 });
  pen
    .circle(x, y, radius)
    .fill(colour ?? PAINT.lamp.out)
    .stroke({ color: PAINT.iron, width: 1.5 });
  pen
    .circle(x - radius * 0.25, y - radius * 0.3, radius * 0.32)
    .fill({ color: 0xffffff, alpha: colour === null ? 0.14 : 0.65 });
}

/** A black rotary switch, pointing upwards. */
export function knob(pen: Graphics): Graphics {
  return pen
    .circle(0, 0, 16)
    .fill(0x1d1f20)
    .roundRect(-4, -19, 8, 36, 4)
    .fill(0x3c4043)
    .roundRect(-1.5, -18, 3, 18, 1)
    .fill(PAINT.white);
}
