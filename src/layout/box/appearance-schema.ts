import { z } from "zod";
import { distance, profile, text, word, yards } from "../../input/fields.ts";

/** The parts of `box.yaml` that say how a box looks, and change nothing about how it works. */

export const xy = z.tuple([z.number(), z.number()]);

export const diagram = z.strictObject({
  size: xy,
  columns: profile(z.number()).default({}),
  title: xy.optional(),
  labels: z
    .array(z.strictObject({ text, at: xy, align: word("left", "centre", "right").default("centre") }))
    .default([]),
  platforms: z.array(z.tuple([z.number(), z.number(), z.number(), z.number()])).default([]),
  box: xy.optional(),
  switches: xy.optional(),
});

const colour = z.string().regex(/^#[\da-f]{6}$/i, 'must be a colour such as "#2b352f"');

export const look = z.strictObject({
  wall: colour.default("#2b352f"),
  casing: colour.default("#6b3e21"),
  paper: colour.default("#f1ead4"),
  ink: colour.default("#22231f"),
  tracks: z.array(colour).min(1).default(["#5580b3", "#d0a02e", "#55975f", "#b66a43"]),
  livery: colour.default("#7a2226"),
  landscape: word("country", "suburb", "city").default("country"),
  dark: z.boolean().default(false),
  lowerQuadrant: z.boolean().default(false),
});

export const window = z.strictObject({
  at: yards,
  reach: distance(z.number().min(50).max(1500)).default(450),
  hidden: z
    .array(z.strictObject({ by: word("bridge", "tunnel", "roof"), from: yards, to: yards }))
    .default([]),
});
