import type { ReactElement } from "react";
import type { VehicleKind } from "../../layout/scenario/scenario.ts";
import type { VehicleInSight } from "../../presenting/views/window-view.ts";
import type { Perspective } from "./perspective.ts";

/** Each body is drawn 100 long with its front to the right, and 40 high from the rail. */

const WINDOWS = "M8-28h9v8h-9zM23-28h9v8h-9zM38-28h9v8h-9zM53-28h9v8h-9zM68-28h9v8h-9zM83-28h9v8h-9z";
const BOGIES = "M8-7h20v7H8zM72-7h20v7H72z";

function bodyOf(kind: VehicleKind, livery: string, leading: boolean): ReactElement {
  switch (kind) {
    case "steam":
      return (
        <>
          <path d="M2-10v-18h14v-10h20v8h54q6 0 6 10v10zM80-30v-10h8v10zM56-30q5-10 10 0z" fill="#1f2a24" />
          <path d="M21-34h9v8h-9z" fill="#f2c75c" />
          <path d="M0-12h100v3H0z" fill="#a32b24" />
          {[22, 44, 62, 84].map((x) => (
            <ellipse key={x} cx={x} cy="-6" rx="7" ry="6" fill="#111" />
          ))}
        </>
      );
    case "wagon":
    case "van":
      return (
        <>
          <path
            d={kind === "van" ? "M4-7v-25q46-8 92 0v25z" : "M4-7v-16h92v16z"}
            fill={kind === "van" ? "#6b3d28" : "#5d5f60"}
          />
          <path d="M14-7h18v7H14zM68-7h18v7H68z" fill="#111" />
        </>
      );
    default:
      return (
        <>
          <path d="M1-7v-26h98v26z" fill={livery} />
          <path d="M1-33q0-5 5-5h88q5 0 5 5z" fill="#55595c" />
          <path d={kind === "diesel" ? "M6-30h10v8H6zM84-30h10v8H84z" : WINDOWS} fill="#f3ecd2" />
          {leading && kind !== "coach" && <path d="M95-7v-26h4v26z" fill="#ecc62e" />}
          <path d={BOGIES} fill="#111" />
        </>
      );
  }
}

export function Vehicle({
  vehicle,
  view,
  livery,
}: {
  vehicle: VehicleInSight;
  view: Perspective;
  livery: string;
}): ReactElement {
  const { kind, frontM, backM, depth, leading, tailLamp, tailLampOut, doorOpen, moving } = vehicle;
  const [backX, backY] = [view.x(backM), view.y(backM, depth)];
  const [along, rise] = [(view.x(frontM) - backX) / 100, (view.y(frontM, depth) - backY) / 100];
  const tall = view.size((frontM + backM) / 2, depth) / 10;
  return (
    <>
      <g
        className="rolling"
        style={{ transform: `matrix(${along}, ${rise}, 0, ${tall}, ${backX}, ${backY})` }}
      >
        {bodyOf(kind, livery, leading)}
        {doorOpen && <path d="M44-7v-24h10v24zM54-7v-24l9 3v24z" fill="#111" stroke="#fff" />}
        {kind === "steam" && moving && (
          <path d="M84-42q-4-16-24-12-14-16-34-4-20 12 4 14z" fill="#fff" opacity="0.75" />
        )}
      </g>
      {tailLamp && (
        <g
          className="rolling tail-lamp"
          style={{ transform: `translate(${backX}px, ${backY - 13 * tall}px)` }}
        >
          {!tailLampOut && <circle r="5.500" fill="#ff2e22" opacity="0.35" />}
          <circle
            r="2.600"
            fill={tailLampOut ? "#222" : "#ff2e22"}
            stroke="#fff"
            strokeWidth={tailLampOut ? 1.6 : 0.6}
          />
        </g>
      )}
    </>
  );
}
