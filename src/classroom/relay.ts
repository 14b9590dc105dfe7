import { createHash } from "node:crypto";
import type { Server as HttpServer, IncomingMessage } from "node:http";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { Server, type Socket } from "socket.io";
import {
  briefSchema,
  CODE_LENGTH,
  type Credentials,
  credentialsSchema,
  type FromRelay,
  LARGEST_MESSAGE_BYTES,
  RELAY_PATH,
  type RelayRefusal,
  reportSchema,
  type ToRelay,
  tidyCode,
} from "./protocol.ts";

/**
 * Passes messages between a desk and its trainees, and keeps nothing else. A room's id and code are worked out
 * from its instructor key, so a restarted server finds the same room without having stored it.
 */

export const RELAY_LIMITS = {
  rooms: 100,
  roomsAnAddress: 10,
  traineesARoom: 400,
  connectionsAMinute: 1500,
  wrongCodesAMinute: 10,
  reportsASecond: 30,
  briefsASecond: 3000,
};

type RelaySocket = Socket<ToRelay, FromRelay>;

interface OpenRoom {
  id: string;
  code: string;
  openedFrom: string;
  desk: RelaySocket | null;
  trainees: Map<string, RelaySocket>;
}

/** No letter or figure that could be read as another. */
const CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";

function digestOf(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

function roomFor(key: string): Pick<OpenRoom, "id" | "code"> {
  const letters = [...digestOf(`code ${key}`).subarray(0, CODE_LENGTH)];
  return {
    id: digestOf(key).toString("hex"),
    code: letters.map((byte) => CODE_LETTERS[byte % CODE_LETTERS.length]).join(""),
  };
}

/** A page from another site must not be able to use a visitor's browser to reach the relay. */
function isFromOwnPage({ headers: { origin, host } }: IncomingMessage): boolean {
  return origin === undefined || (URL.canParse(origin) && new URL(origin).host === host);
}

function allows(limiter: RateLimiterMemory, key: string): Promise<boolean> {
  return limiter.consume(key).then(
    () => true,
    () => false,
  );
}

export function attachRelay(server: HttpServer, addresses: () => string[], limits = RELAY_LIMITS): Server {
  const rooms = new Map<string, OpenRoom>();
  const connections = new RateLimiterMemory({ points: limits.connectionsAMinute, duration: 60 });
  const guesses = new RateLimiterMemory({ points: limits.wrongCodesAMinute, duration: 60 });
  const messages = {
    trainee: new RateLimiterMemory({ points: limits.reportsASecond, duration: 1 }),
    desk: new RateLimiterMemory({ points: limits.briefsASecond, duration: 1 }),
  };
  const relay = new Server<ToRelay, FromRelay>(server, {
    path: RELAY_PATH,
    serveClient: false,
    transports: ["websocket"],
    maxHttpBufferSize: LARGEST_MESSAGE_BYTES,
    pingInterval: 5000,
    pingTimeout: 10_000,
    connectTimeout: 10_000,
    allowRequest: async (request, decide) =>
      decide(null, isFromOwnPage(request) && (await allows(connections, request.socket.remoteAddress ?? ""))),
  });

  function objectionToDesk(key: string, from: string): RelayRefusal | null {
    const { id, code } = roomFor(key);
    const open = rooms.get(code);
    if (open) return open.id === id ? null : "code-taken";
    const own = [...rooms.values()].filter(({ openedFrom }) => openedFrom === from);
    return rooms.size >= limits.rooms || own.length >= limits.roomsAnAddress ? "full" : null;
  }

  async function objectionToTrainee(
    credentials: Credentials & { role: "trainee" },
    from: string,
  ): Promise<RelayRefusal | null> {
    // Someone coming back names the room in full, which cannot be guessed, so their tries are not counted.
    if (credentials.room === null && !(await allows(guesses, from))) return "too-many-tries";
    const room = rooms.get(tidyCode(credentials.code));
    if (credentials.room !== null && room?.id !== credentials.room) return "desk-away";
    if (!room) return "no-such-class";
    if (credentials.room === null) await guesses.reward(from);
    return room.trainees.size >= limits.traineesARoom && !room.trainees.has(idOf(credentials))
      ? "full"
      : null;
  }

  relay.use(async ({ handshake, data }, next) => {
    const { data: credentials } = credentialsSchema.safeParse(handshake.auth);
    const objection = !credentials
      ? "bad-pass"
      : credentials.role === "desk"
        ? objectionToDesk(credentials.key, handshake.address)
        : await objectionToTrainee(credentials, handshake.address);
    data.credentials = credentials;
    next(objection ? new Error(objection) : undefined);
  });

  relay.on("connection", (socket) => {
    const credentials: Credentials = socket.data.credentials;
    const room =
      credentials.role === "desk" ? openRoom(credentials.key, socket) : rooms.get(tidyCode(credentials.code));
    if (!room) return void socket.conn.close();
    // Each role has one message. Anything else, or too much of it, ends the connection.
    socket.use(async ([event], next) => {
      const proper = event === (credentials.role === "desk" ? "brief" : "report");
      if (proper && (await allows(messages[credentials.role], socket.id))) next();
      else socket.disconnect(true);
    });
    socket.emit("admitted", {
      id: room.id,
      code: room.code,
      addresses: credentials.role === "desk" ? addresses() : [],
    });
    if (credentials.role === "desk") admitDesk(room, socket);
    else admitTrainee(room, socket, credentials);
    socket.on("disconnect", () => {
      if (!room.desk && room.trainees.size === 0) rooms.delete(room.code);
    });
  });

  function openRoom(key: string, { handshake }: RelaySocket): OpenRoom | undefined {
    const { id, code } = roomFor(key);
    const room = rooms.get(code) ?? {
      id,
      code,
      openedFrom: handshake.address,
      desk: null,
      trainees: new Map(),
    };
    rooms.set(code, room);
    return room.id === id ? room : undefined;
  }

  return relay;
}

/** The desk sees this, and never the token that it comes from. */
function idOf({ token }: { token: string }): string {
  return digestOf(token).toString("hex").slice(0, 24);
}

function replace(earlier: RelaySocket | null | undefined): void {
  earlier?.emit("replaced");
  earlier?.disconnect();
}

function admitDesk(room: OpenRoom, socket: RelaySocket): void {
  const announce = (): void => {
    for (const trainee of room.trainees.values()) trainee.emit("desk", room.desk !== null);
  };
  const earlier = room.desk;
  room.desk = socket;
  replace(earlier);
  announce();
  socket.on("brief", (to, message) => {
    const { data: brief } = briefSchema.safeParse(message);
    if (brief) room.trainees.get(to)?.emit("brief", brief);
    else socket.disconnect(true);
  });
  socket.on("disconnect", () => {
    if (room.desk !== socket) return;
    room.desk = null;
    announce();
  });
}

function admitTrainee(
  room: OpenRoom,
  socket: RelaySocket,
  credentials: Credentials & { role: "trainee" },
): void {
  const id = idOf(credentials);
  const earlier = room.trainees.get(id);
  room.trainees.set(id, socket);
  replace(earlier);
  socket.emit("desk", room.desk !== null);
  socket.on("report", (message) => {
    const { data: report } = reportSchema.safeParse(message);
    if (report) room.desk?.emit("report", { id, name: credentials.name }, report);
    else socket.disconnect(true);
  });
  socket.on("disconnect", () => {
    if (room.trainees.get(id) !== socket) return;
    room.trainees.delete(id);
    room.desk?.emit("left", id);
  });
}
