import { Container, Graphics } from "pixi.js";
import { at } from "../../../../common/lists.ts";
import type { NeighbourView } from "../../../../presenting/views/box-view.ts";
import { sendCommand } from "../../../engine/input.ts";
import { currentShift } from "../../../engine/shift-store.ts";
import { around, type Scene } from "../../../stage/scene.ts";
import { brass, drawnText, PAINT, wood } from "../../paint.ts";
import type { ShelfItem } from "./shelf.ts";

function releaseControl(
  scene: Scene,
  { id, name, release }: NeighbourView,
  index: number,
  x: number,
  y: number,
): void {
  const area = around(x, y, 42, 46);
  const part = { kind: "release", id } as const;
  scene.outlines.push({ part, area });
  scene.controls.push({
    name: `Release for the ${name} instrument`,
    area,
    parts: [part],
    state: (view) => {
      const { windingS, sealBroken } = at(view.blocks, index);
      return windingS
        ? `winding, ${windingS} s to go`
        : sealBroken
          ? "seal broken"
          : "only for a section that is certainly empty";
    },
    // With the door shut, a hand on its key meets the door.
    press: () =>
      sendCommand(
        release === "co-operative" && !currentShift().view.relief.open
          ? { verb: "relieve", move: "open" }
          : { verb: "release", neighbour: id },
      ),
  });
}

/** A Welwyn winder, or a key behind a card seal. */
export function release(neighbour: NeighbourView, index: number): ShelfItem {
  return {
    width: 46,
    draw(scene, x, shelfY) {
      const y = shelfY - 22;
      scene
        .add(new Graphics())
        .roundRect(x - 20, shelfY - 42, 40, 42, 4)
        .fill(0x1f2122)
        .stroke({ color: 0x6c7072, width: 1 });
      scene.add(drawnText("REL", x, shelfY + 10, { size: 11, colour: PAINT.cream }));
      const pen = scene.add(new Graphics({ x, y }));
      scene.watch(
        ({ view }) => [at(view.blocks, index).windingS, at(view.blocks, index).sealBroken] as const,
        ([windingS, broken]) => {
          pen.clear();
          if (neighbour.release === "sealed")
            pen
              .rect(-13, -13, 26, 26)
              .fill(broken ? 0 : PAINT.cream)
              .circle(0, 0, 6)
              .fill(broken ? brass() : PAINT.red);
          else
            pen.circle(0, 0, 13).fill(brass()).circle(0, -8, 4).fill(PAINT.iron).rotation =
              (windingS ?? 0) * 2;
        },
      );
      releaseControl(scene, neighbour, index, x, y);
    },
  };
}

const HOOK_PX = 44;
const TURNS = ["release", "normal", "key"] as const;

/** Tyer's relieving instrument: a commutator below, and above it a locked door over a key for each section. */
export function relievingInstrument(neighbours: readonly NeighbourView[], casing: number): ShelfItem {
  const keys = neighbours.flatMap((neighbour, index) =>
    neighbour.release === "co-operative" ? [{ neighbour, index }] : [],
  );
  const width = Math.max(150, keys.length * 44 + 44);
  return {
    width: width + 10 + HOOK_PX,
    draw(scene, middle, shelfY) {
      const x = middle - HOOK_PX / 2;
      const [doorY, dialY] = [shelfY - 86, shelfY - 22];
      const part = { kind: "relief", id: "relief" } as const;
      const pen = scene
        .add(new Graphics())
        .roundRect(x - width / 2, shelfY - 118, width, 118, 6)
        .fill(wood(casing))
        .stroke({ color: 0, alpha: 0.4 });
      pen.rect(x - width / 2 + 6, doorY - 26, width - 12, 52).fill(0x15110d);
      scene.add(drawnText("RELIEVING INSTRUMENT", x, shelfY + 10, { size: 12, colour: PAINT.cream }));
      keys.forEach(({ neighbour, index }, place) => {
        const keyX = x - width / 2 + 28 + place * 44;
        pen.circle(keyX, doorY - 6, 10).fill(brass());
        scene.add(
          drawnText(neighbour.name.slice(0, 4).toUpperCase(), keyX, doorY + 15, {
            size: 11,
            colour: PAINT.cream,
          }),
        );
        releaseControl(scene, neighbour, index, keyX, doorY);
      });
      const door = scene.add(new Container({ x: x + width / 2 - 6, y: doorY }));
      door
        .addChild(new Graphics())
        .rect(12 - width, -26, width - 12, 52)
        .fill(wood(casing))
        .stroke({ color: 0xd3aa45, width: 1.5 });
      scene.glide(
        ({ view }) => Number(view.relief.open),
        250,
        (open) => door.scale.set(1 - 0.82 * open, 1),
      );
      scene
        .add(new Graphics())
        .circle(x + width / 2 - 18, doorY, 7)
        .fill(brass());
      scene.controls.push({
        name: "Door of the relieving instrument",
        area: around(x + width / 2 - 18, doorY, 38, 52),
        parts: [part],
        state: (view) => (view.relief.open ? "open, and the buzzer is sounding" : "closed"),
        press: () =>
          sendCommand({ verb: "relieve", move: currentShift().view.relief.open ? "close" : "open" }),
      });

      const hookX = x + width / 2 + HOOK_PX / 2;
      pen
        .moveTo(x + width / 2, doorY)
        .lineTo(hookX, doorY)
        .arc(hookX, doorY - 8, 8, Math.PI / 2, -Math.PI / 2, true)
        .stroke({ color: 0xd3aa45, width: 4 });
      scene.add(drawnText("FORCE", hookX, doorY + 16, { size: 11, colour: PAINT.cream }));
      scene.controls.push({
        name: "Force the door of the relieving instrument",
        area: around(hookX, doorY, HOOK_PX - 2, 52),
        parts: [part],
        state: () => "a serious offence, which defeats the locking",
        press: () => sendCommand({ verb: "relieve", move: "force" }),
      });

      const handle = scene
        .add(new Graphics({ x, y: dialY }))
        .circle(0, 0, 14)
        .fill(brass())
        .poly([-4, 12, -4, -9, 0, -17, 4, -9, 4, 12])
        .fill(PAINT.iron);
      scene.glide(
        ({ view }) => TURNS.indexOf(view.relief.commutator) - 1,
        150,
        (side) => {
          handle.rotation = side * 1.4;
        },
      );
      TURNS.forEach((move, place) => {
        const offset = (place - 1) * 52;
        scene.add(
          drawnText(move.toUpperCase(), x + offset, dialY - (place === 1 ? 27 : 2), {
            size: 11,
            bold: true,
            colour: PAINT.cream,
          }),
        );
        scene.controls.push({
          name: `Turn the relieving instrument to ${move}`,
          area: around(x + offset, dialY - 6, 52, 54),
          parts: [part],
          state: (view) => `at ${view.relief.commutator}`,
          press: () => sendCommand({ verb: "relieve", move }),
        });
      });
      scene.outlines.push({ part, area: around(x, shelfY - 59, width + 6, 122) });
    },
  };
}
