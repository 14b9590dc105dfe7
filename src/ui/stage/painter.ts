import { type CanvasRenderer, type Container, Graphics, Rectangle, Text } from "pixi.js";

/** Without a GPU, painting a whole panel takes several frames. So only the patches that have changed are painted. */

/** For smoothed edges, and the ends of lines. */
const BLEED_PX = 3;

/** How a piece was when it was last painted. */
interface Painted {
  piece: Container;
  inner: Painted[];
  looks: unknown[];
  /** On the screen. Null if it draws nothing itself. */
  bounds: Rectangle | null;
}

const LOOKS: ((piece: Container) => unknown)[] = [
  (piece) =>
    piece instanceof Graphics ? piece.context.instructions.at(-1) : piece instanceof Text && piece.text,
  (piece) => piece instanceof Text && piece.styleKey,
  (piece) => piece.visible && piece.alpha,
  (piece) => piece.x,
  (piece) => piece.y,
  (piece) => piece.rotation,
  (piece) => piece.scale.x,
  (piece) => piece.scale.y,
  (piece) => piece.tint,
];

function unpainted(piece: Container): Painted {
  return { piece, inner: piece.children.map(unpainted), looks: [], bounds: null };
}

function boundsOf(piece: Container): Rectangle | null {
  const { x, y, width, height } = piece.getBounds();
  return width > 0 ? new Rectangle(x, y, width, height).pad(BLEED_PX).ceil() : null;
}

/** Adds to `patches` where each changed piece was, and now is. */
function findChanges(painted: Painted, carried: boolean, patches: Rectangle[]): void {
  const { piece, inner, looks } = painted;
  let changed = carried;
  for (let index = 0; index < LOOKS.length; index++) {
    const look = LOOKS[index]?.(piece);
    changed ||= look !== looks[index];
    looks[index] = look;
  }
  for (const each of inner) findChanges(each, changed, patches);
  if (!changed || inner.length > 0) return;
  if (painted.bounds) patches.push(painted.bounds);
  painted.bounds = boundsOf(piece);
  if (painted.bounds) patches.push(painted.bounds);
}

function cull({ piece, inner, bounds }: Painted, patches: readonly Rectangle[]): void {
  if (inner.length === 0) piece.culled = !bounds || !patches.some((patch) => patch.intersects(bounds));
  for (const each of inner) cull(each, patches);
}

/** The scene must keep the pieces that it has now. `whole` is for when the canvas has been wiped. */
export function painterFor(renderer: CanvasRenderer, root: Container): (whole: boolean) => void {
  const painted = unpainted(root);
  const context = renderer.canvasContext.rootContext;
  return (whole) => {
    const changes: Rectangle[] = [];
    findChanges(painted, false, changes);
    const { screen, resolution } = renderer;
    const patches = whole ? [screen] : changes.filter((patch) => patch.intersects(screen));
    if (patches.length === 0) return;
    cull(painted, patches);
    context.save();
    context.resetTransform();
    context.beginPath();
    for (const patch of patches) {
      // Whole pixels, or a seam would show.
      const [x, y] = [Math.ceil(patch.x * resolution), Math.ceil(patch.y * resolution)];
      context.rect(x, y, Math.ceil(patch.right * resolution) - x, Math.ceil(patch.bottom * resolution) - y);
    }
    context.clip();
    renderer.render(root);
    context.restore();
  };
}
