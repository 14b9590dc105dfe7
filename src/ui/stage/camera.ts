/** Where the scene lies on the screen: the screen position of its corner, and its scale. */
export interface Camera {
  x: number;
  y: number;
  scale: number;
}

interface Size {
  width: number;
  height: number;
}

export interface ScreenPoint {
  x: number;
  y: number;
}

const MOST_ZOOM = 4;

function between(least: number, value: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The scale at which all of the scene fits on the screen. */
export function fittingScale(scene: Size, screen: Size): number {
  return Math.min(screen.width / scene.width, screen.height / scene.height);
}

function allowedScale(scale: number, scene: Size, screen: Size): number {
  const whole = fittingScale(scene, screen);
  return between(whole, scale, Math.max(whole, 1) * MOST_ZOOM);
}

/** Keeps the scene on the screen, and centres it along any side that it does not fill. */
export function clampCamera(camera: Camera, scene: Size, screen: Size): Camera {
  const scale = allowedScale(camera.scale, scene, screen);
  const offset = (wanted: number, spare: number): number =>
    spare >= 0 ? spare / 2 : between(spare, wanted, 0);
  return {
    x: offset(camera.x, screen.width - scene.width * scale),
    y: offset(camera.y, screen.height - scene.height * scale),
    scale,
  };
}

export function toScene({ x, y, scale }: Camera, point: ScreenPoint): { x: number; y: number } {
  return { x: (point.x - x) / scale, y: (point.y - y) / scale };
}

/** Whatever is at `point` stays there. */
export function zoomAbout(
  camera: Camera,
  factor: number,
  point: ScreenPoint,
  scene: Size,
  screen: Size,
): Camera {
  const scale = allowedScale(camera.scale * factor, scene, screen);
  const { x, y } = toScene(camera, point);
  return { x: point.x - x * scale, y: point.y - y * scale, scale };
}

/** Pans as little as will bring an area of the scene onto the screen. */
export function panToShow(
  { x, y, scale }: Camera,
  area: Size & { x: number; y: number },
  screen: Size,
): Camera {
  return {
    x: between(-area.x * scale, x, screen.width - (area.x + area.width) * scale),
    y: between(-area.y * scale, y, screen.height - (area.y + area.height) * scale),
    scale,
  };
}
