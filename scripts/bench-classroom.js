import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { io } from "socket.io-client";
import { serve } from "../test/support/command-line.js";

// Times the real server over loopback: from a desk sending a fault to everyone, to each trainee having it.

const ROUNDS = 40;
const REPORT_MS = 500;
const PACE = { serial: 1, paused: false, speed: 1 };

function megabytes(pid) {
  return Math.round(
    Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024,
  );
}

async function bench(size) {
  const { url, pid, stop } = await serve();
  const connect = (auth) => io(url, { path: "/classroom", transports: ["websocket"], forceNew: true, auth });
  const idleMb = megabytes(pid);
  const desk = connect({ role: "desk", key: "a key for the benchmark" });
  const [{ code }] = await once(desk, "admitted");
  const ids = new Set();
  desk.on("report", ({ id }) => ids.add(id));

  const [lines, timers, sentMs, delays] = [[desk], [], [], []];
  for (let seat = 0; seat < size; seat++) {
    const line = connect({
      role: "trainee",
      code,
      name: `Trainee ${seat}`,
      token: `benchmark token ${seat}`,
      room: null,
    });
    await once(line, "admitted");
    line.on("brief", ({ orders }) => delays.push(performance.now() - sentMs[orders[0].number]));
    const commands = [{ tick: 10, text: "route EH14 EH8", by: "signaller" }];
    const report = { task: "task", from: 0, total: 1, commands, tick: 10, paused: false, pace: 1 };
    timers.push(setInterval(() => line.emit("report", report), REPORT_MS));
    lines.push(line);
  }
  await sleep(2 * REPORT_MS);

  for (let number = 0; number < ROUNDS; number++) {
    const orders = [{ number, text: "fault track-occupied BZ" }];
    sentMs.push(performance.now());
    for (const id of ids)
      desk.emit("brief", id, { assignment: null, task: "task", orders, pace: PACE, resend: false });
    await sleep(250);
  }
  const busyMb = megabytes(pid);
  for (const timer of timers) clearInterval(timer);
  for (const line of lines) line.close();
  stop();
  delays.sort((a, b) => a - b);
  const [median, p95] = [0.5, 0.95].map((share) => delays[Math.floor(share * delays.length)].toFixed(1));
  console.log(
    `${size} trainees: ${delays.length} of ${ROUNDS * size} received; median ${median} ms, p95 ${p95} ms; server ${idleMb} MB idle, ${busyMb} MB busy`,
  );
}

for (const size of [30, 300]) await bench(size);
