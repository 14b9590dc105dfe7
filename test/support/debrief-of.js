import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readBox } from "../../src/layout/box/read-box.ts";
import { subjectsOf } from "../../src/records/debrief/causes.ts";
import { resume } from "../../src/worker/resume.ts";
import { answerReview } from "../../src/worker/review.ts";
import { handleRequest, openSession } from "../../src/worker/session.ts";
import { takeUpdate } from "../../src/worker/updates.ts";

/** Opens a saved shift as the app's worker does, and gives its marks and its debrief at some moments. */
export function debriefOf(text, ticks) {
  const opened = resume({ file: "saved.json", text });
  const replies = [];
  const session =
    opened.assessor && openSession(opened.assessor, true, (reply) => replies.push(reply), opened.trace);
  const { progress } = session ? takeUpdate(session) : opened.opening.update;
  const ask = (request) => {
    if (!session) return answerReview(opened.reviewed, request);
    handleRequest(session, request);
    return replies.at(-1);
  };
  const { review } = ask({ kind: "review" });
  const subjects = subjectsOf(readBox(JSON.parse(text).box));
  const moments = ticks.map((tick, index) => {
    const { kind, id } = subjects[index % subjects.length];
    return ask({ kind: "seek", tick, asked: { kind, id } }).moment;
  });
  const difference = opened.opening?.opened.difference ?? null;
  return JSON.parse(JSON.stringify({ difference, progress, review, moments }));
}

// Run as a command, it does the same for each file named, under whatever engine has been loaded.
if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [ticks, ...files] = process.argv.slice(2);
  console.log(JSON.stringify(files.map((file) => debriefOf(readFileSync(file, "utf8"), JSON.parse(ticks)))));
}
