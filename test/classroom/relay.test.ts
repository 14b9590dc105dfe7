import { once } from "node:events";
import { createServer } from "node:http";
import { io } from "socket.io-client";
import { afterEach, expect, test, vi } from "vitest";
import { attachRelay, RELAY_LIMITS } from "../../src/classroom/relay.ts";

const KEY = "the first instructor's key";
const REPORT = { task: null, from: 0, total: 0, commands: [], tick: 0, paused: true, pace: 0 };
const BRIEF = {
  assignment: null,
  task: "task",
  orders: [{ number: 1, text: "fault fog area" }],
  pace: { serial: 1, paused: false, speed: 1 },
  resend: false,
};

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((each) => each.close())));

async function relay(limits = {}) {
  const server = createServer();
  opened.push(attachRelay(server, () => [], { ...RELAY_LIMITS, ...limits }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  /** Gives the line with all that it has heard, or why it was turned away. */
  const connect = (auth, extraHeaders = {}) => {
    const options = { path: "/classroom", transports: ["websocket"], forceNew: true, reconnection: false };
    const line = io(`http://127.0.0.1:${server.address().port}`, { ...options, auth, extraHeaders });
    const heard = [];
    opened.push(line);
    line.onAny((...message) => heard.push(message));
    const of = (event) => heard.filter(([name]) => name === event).map(([, ...rest]) => rest);
    return new Promise((resolve) => {
      line.on("admitted", (room) => resolve({ line, room, of }));
      line.on("connect_error", ({ message }) => resolve({ refused: message }));
    });
  };
  const join = (code, name, room = null) =>
    connect({ role: "trainee", code, name, token: `the secret token of ${name}`, room });
  return { connect, join, desk: (key = KEY) => connect({ role: "desk", key }) };
}

/** The id that the desk knows a trainee by. */
async function introduce(desk, trainee) {
  const before = desk.of("report").length;
  trainee.line.emit("report", REPORT);
  return vi.waitFor(() => desk.of("report")[before][0].id);
}

async function twoInARoom(limits) {
  const server = await relay(limits);
  const desk = await server.desk();
  const [first, second] = [
    await server.join(desk.room.code, "First"),
    await server.join(desk.room.code, "Second"),
  ];
  return { server, desk, first, second, secondId: await introduce(desk, second) };
}

test("a brief reaches only the trainee it is for, and a report only the desk", async () => {
  const { desk, first, second, secondId } = await twoInARoom();
  desk.line.emit("brief", secondId, BRIEF);
  await vi.waitFor(() => expect(second.of("brief")).toEqual([[BRIEF]]));
  await introduce(desk, first);
  expect([first.of("brief"), first.of("report"), second.of("report")]).toEqual([[], [], []]);
  expect(JSON.stringify(desk.of("report"))).not.toContain("token");
});

test("a trainee who sends an instructor's message is cut off, and nobody gets it", async () => {
  const { desk, first, second, secondId } = await twoInARoom();
  first.line.emit("brief", secondId, BRIEF);
  await once(first.line, "disconnect");
  desk.line.emit("brief", secondId, { ...BRIEF, orders: [] });
  await vi.waitFor(() => expect(second.of("brief")).toEqual([[{ ...BRIEF, orders: [] }]]));
});

test("nothing that a trainee is told will open the desk, and rooms cannot reach each other", async () => {
  const { server, desk, second, secondId } = await twoInARoom();
  for (const key of [second.room.id, second.room.code.repeat(3), "another instructor's key"]) {
    const other = await server.desk(key);
    expect(other.room.code).not.toBe(desk.room.code);
    other.line.emit("brief", secondId, BRIEF);
    await introduce(other, await server.join(other.room.code, "Third"));
    await introduce(desk, second);
    expect(other.of("report").map(([{ name }]) => name)).toEqual(["Third"]);
  }
  expect(second.of("brief")).toEqual([]);
});

test("a restarted server gives a key the same room, and a returning trainee only that room", async () => {
  const { room } = await (await relay()).desk();
  const restarted = await relay();
  expect((await restarted.join(room.code, "First", room.id)).refused).toBe("desk-away");
  expect((await restarted.desk()).room).toEqual(room);
  expect((await restarted.join(room.code.toLowerCase(), "First", room.id)).room.id).toBe(room.id);
  expect((await restarted.join(room.code, "Second", "another room")).refused).toBe("desk-away");
});

test("wrong codes are limited, even when made all at once, and right ones are not counted", async () => {
  const server = await relay({ wrongCodesAMinute: 3 });
  const { room } = await server.desk();
  for (const name of ["A", "B", "C", "D"])
    expect((await server.join(room.code, name)).refused).toBeUndefined();
  const tries = await Promise.all(
    ["222222", "333333", "444444", "555555", "666666"].map((code) => server.join(code, "E")),
  );
  expect(tries.filter(({ refused }) => refused === "no-such-class")).toHaveLength(3);
  expect((await server.join(room.code, "E")).refused).toBe("too-many-tries");
  expect((await server.join(room.code, "A", room.id)).refused).toBeUndefined();
});

test.each([
  ["marks of its own", { ...REPORT, marks: { passed: true } }],
  [
    "a command that is too long",
    { ...REPORT, commands: [{ tick: 0, text: "x".repeat(501), by: "signaller" }] },
  ],
  ["too many bytes", { ...REPORT, task: "x".repeat(5_000_000) }],
  ["nothing in it", undefined],
])("a report with %s ends the connection, and is not passed on", async (_, report) => {
  const { desk, first } = await twoInARoom();
  first.line.emit("report", report);
  await vi.waitFor(() => expect(desk.of("left")).toHaveLength(1), 10_000);
  expect(desk.of("report")).toHaveLength(1);
});

test("a flood is cut off", async () => {
  const { desk, first } = await twoInARoom({ reportsASecond: 5 });
  for (let sent = 0; sent < 200; sent++) first.line.emit("report", REPORT);
  await vi.waitFor(() => expect(desk.of("left")).toHaveLength(1));
  expect(desk.of("report").length).toBeLessThanOrEqual(6);
});

test("bad passes, other sites' pages and one too many are turned away", async () => {
  const { server, desk } = await twoInARoom({ traineesARoom: 2, roomsAnAddress: 1 });
  expect((await server.connect({ role: "desk", key: "short" })).refused).toBe("bad-pass");
  expect((await server.join(desk.room.code, "x".repeat(41))).refused).toBe("bad-pass");
  expect(
    (await server.connect({ role: "desk", key: KEY }, { origin: "http://example.invalid" })).refused,
  ).toBeDefined();
  expect((await server.join(desk.room.code, "Third")).refused).toBe("full");
  expect((await server.desk("another instructor's key")).refused).toBe("full");
});

test("a second window with the same pass takes over from the first", async () => {
  const { server, desk, second } = await twoInARoom();
  const again = await server.desk();
  await vi.waitFor(() => expect(desk.of("replaced")).toHaveLength(1));
  await introduce(again, second);
  expect(second.of("desk")).toEqual([[true], [true]]);
});

const NESTED = `${"[".repeat(100_000)}${"]".repeat(100_000)}`;

test.each([
  ["text that is no packet", "nonsense"],
  ["broken JSON", '2["report",'],
  ["no event", "2[]"],
  ["an event that is not text", '2[{"toString":1}]'],
  ["one of the library's own events", '2["error",{}]'],
  ["a request for a reply", '27["report"]'],
  ["endless nesting", `2["report",${NESTED}]`],
  ["an attachment that is not there", '51-["report",{"_placeholder":true,"num":"splice"}]', Buffer.of(0)],
  ["bytes that nothing announced", Buffer.of(1, 2, 3)],
  ["a second pass", "0{}"],
])("a trainee who sends %s is cut off, and the class goes on", async (_, ...packets) => {
  const { desk, first, second } = await twoInARoom();
  for (const packet of packets) first.line.io.engine.write(packet);
  await vi.waitFor(() => expect(desk.of("left")).toHaveLength(1), 10_000);
  await introduce(desk, second);
});

test("a brief for nobody, or for something that is no name, is dropped", async () => {
  const { desk, second, secondId } = await twoInARoom();
  for (const to of ["nobody", "__proto__", null, {}]) desk.line.emit("brief", to, BRIEF);
  desk.line.emit("brief", secondId, { ...BRIEF, orders: [] });
  await vi.waitFor(() => expect(second.of("brief")).toEqual([[{ ...BRIEF, orders: [] }]]));
});
