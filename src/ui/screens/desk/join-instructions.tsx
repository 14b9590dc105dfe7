import type { ReactElement } from "react";
import { encode } from "uqr";
import type { Room } from "../../../classroom/protocol.ts";
import { CONNECTION_WORDS } from "../../classroom/connection.ts";
import { changeCode, setClassroom } from "../../classroom/desk.ts";
import { useDesk } from "../../classroom/desk-store.ts";

function QrCode({ text }: { text: string }): ReactElement {
  const { data, size } = encode(text, { border: 3 });
  const dark = data.flatMap((row, y) => row.map((on, x) => (on ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg className="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={`QR code for ${text}`}>
      <path d={dark} />
    </svg>
  );
}

function Invitation({ code, addresses }: Room): ReactElement {
  const here = window.location.href.replace(/#.*/, "");
  const ownMachine = /^(localhost|127\.|\[::1\])/.test(window.location.hostname);
  const site = (ownMachine && addresses[0]) || here;
  return (
    <div className="invitation">
      <QrCode text={`${site}#/class/${code}`} />
      <div>
        <p>
          Go to <strong>{site}#/class</strong> and enter
        </p>
        <output aria-label="Class code">{code}</output>
        {ownMachine && addresses.length === 0 && (
          <p className="quiet">
            Only this computer can reach the server. For a room, start it with <code>--host 0.0.0.0</code>.
          </p>
        )}
        {ownMachine && addresses.length > 1 && (
          <p className="quiet">On another network: {addresses.slice(1).join(" or ")}</p>
        )}
      </div>
    </div>
  );
}

export function JoinInstructions(): ReactElement {
  const classroom = useDesk(({ settings }) => settings.classroom);
  const relay = useDesk((desk) => desk.relay);
  const room = useDesk((desk) => desk.room);
  return (
    <section aria-label="Joining">
      <h2>Joining</h2>
      {room && <Invitation {...room} />}
      {classroom && relay !== "connected" && (
        <p className="problem" role="status">
          {CONNECTION_WORDS[relay]}{" "}
          {relay === "unreachable" &&
            !room &&
            "A classroom needs npm start or line-clear serve, not a static host."}
        </p>
      )}
      {!classroom && (
        <p>
          One trainee can work in a second window of this browser. A class joins from their own computers or
          tablets.
        </p>
      )}
      <div className="actions">
        <button
          type="button"
          onClick={() => window.open("#/class/local", "_blank", "popup,width=1280,height=800")}
        >
          Open a trainee's window
        </button>
        <button type="button" onClick={() => setClassroom(!classroom)}>
          {classroom ? "Close the classroom" : "Open a classroom"}
        </button>
        {classroom && (
          <button
            type="button"
            onClick={() =>
              window.confirm("Everyone will have to enter the new code, and then carries on. Change it?") &&
              changeCode()
            }
          >
            New code
          </button>
        )}
      </div>
    </section>
  );
}
