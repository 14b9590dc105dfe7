import { io, type Socket } from "socket.io-client";
import { type Credentials, type FromRelay, RELAY_PATH, type ToRelay } from "../../classroom/protocol.ts";
import {
  CONNECTION_WORDS,
  type Connection,
  type ConnectionHandlers,
  type ConnectionState,
} from "./connection.ts";

const RETRY_MS = 1500;

/** `credentials` is called at each connection, because a trainee's include the room once that is known. */
export function relayConnection(credentials: () => Credentials, handlers: ConnectionHandlers): Connection {
  const socket: Socket<FromRelay, ToRelay> = io({
    path: RELAY_PATH,
    transports: ["websocket"],
    forceNew: true,
    reconnectionDelayMax: 2 * RETRY_MS,
    auth: (show) => show(credentials()),
  });
  let retry: ReturnType<typeof setTimeout> | undefined;
  const close = (): void => {
    clearTimeout(retry);
    socket.off().close();
  };
  // Socket.IO tries again by itself only when it is the network that has failed.
  const lose = (state: ConnectionState): void => {
    handlers.state(state);
    if (!socket.active && (state === "unreachable" || state === "desk-away"))
      retry = setTimeout(() => socket.connect(), RETRY_MS);
  };
  socket.on("connect", () => handlers.state("connected"));
  socket.on("disconnect", () => lose("unreachable"));
  socket.on("connect_error", ({ message }) =>
    lose(message in CONNECTION_WORDS ? (message as ConnectionState) : "unreachable"),
  );
  socket.on("replaced", () => {
    close();
    handlers.state("replaced");
  });
  for (const event of ["admitted", "report", "left", "brief", "desk"] as const)
    socket.on(event, handlers[event] ?? (() => {}));
  handlers.state("connecting");
  return {
    // Nothing is queued for later: the next message says how things then stand.
    send: (event, ...message) => void (socket.connected && socket.emit(event, ...(message as never))),
    close,
  };
}
