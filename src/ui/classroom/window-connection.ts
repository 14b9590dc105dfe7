import { z } from "zod";
import { briefSchema, type ClassMember, classMemberSchema, reportSchema } from "../../classroom/protocol.ts";
import type { Connection, ConnectionHandlers } from "./connection.ts";

const DESK: ClassMember = { id: "desk", name: "Desk" };

const envelope = z.object({
  from: classMemberSchema,
  said: z.union([
    z.tuple([z.enum(["arrived", "here", "gone"])]),
    z.tuple([z.literal("report"), reportSchema]),
    z.tuple([z.literal("brief"), z.string(), briefSchema]),
  ]),
});

/** Does the relay's work between the windows of one browser. With no trainee, it is the desk's end. */
export function windowConnection(trainee: ClassMember | null, handlers: ConnectionHandlers): Connection {
  const me = trainee ?? DESK;
  const channel = new BroadcastChannel("line-clear-class");
  let open = true;
  const say = (...said: unknown[]): void => void (open && channel.postMessage({ from: me, said }));
  const leave = (): void => say("gone");
  const shut = (): void => {
    open = false;
    window.removeEventListener("pagehide", leave);
    channel.close();
  };
  channel.addEventListener("message", ({ data }) => {
    const { from, said } = envelope.safeParse(data).data ?? {};
    if (!from || !said) return;
    if (from.id === me.id) {
      if (said[0] !== "arrived") return;
      shut();
      handlers.state("replaced");
    } else if (!trainee) {
      if (said[0] === "arrived") say("here");
      else if (said[0] === "gone") handlers.left?.(from.id);
      else if (said[0] === "report") handlers.report?.(from, said[1]);
    } else if (from.id === DESK.id) {
      if (said[0] !== "brief") handlers.desk?.(said[0] !== "gone");
      else if (said[1] === me.id) handlers.brief?.(said[2]);
    }
  });
  window.addEventListener("pagehide", leave);
  say("arrived");
  handlers.state("connected");
  return {
    send: say,
    close() {
      leave();
      shut();
    },
  };
}
