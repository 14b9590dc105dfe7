import { expect, test } from "vitest";
import { clampCamera, panToShow, toScene, zoomAbout } from "../../src/ui/stage/camera.ts";

const SCENE = { width: 2000, height: 400 };
const SCREEN = { width: 1000, height: 600 };

test("the scene cannot be lost off the screen, and is centred where it does not fill it", () => {
  const clamped = (camera) => clampCamera(camera, SCENE, SCREEN);
  expect(clamped({ x: 300, y: 0, scale: 0.1 })).toEqual({ x: 0, y: 200, scale: 0.5 });
  expect(clamped({ x: 300, y: -900, scale: 1 })).toEqual({ x: 0, y: 100, scale: 1 });
  expect(clamped({ x: -1e6, y: -300, scale: 99 })).toEqual({ x: -7000, y: -300, scale: 4 });
});

test.each([0.01, 0.8, 1.5, 100])("zooming by %d leaves what is under the pointer there", (factor) => {
  const [camera, pointer] = [
    { x: -500, y: -100, scale: 2 },
    { x: 300, y: 200 },
  ];
  expect(toScene(zoomAbout(camera, factor, pointer, SCENE, SCREEN), pointer)).toEqual({ x: 400, y: 150 });
});

test("a control is brought into view by the shortest pan", () => {
  const camera = { x: -1000, y: 0, scale: 2 };
  const panTo = (x) => panToShow(camera, { x, y: 10, width: 20, height: 20 }, SCREEN);
  expect([100, 700, 1500].map(panTo)).toEqual([-200, -1000, -2040].map((x) => ({ ...camera, x })));
});
