import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import open from "open";
import { attachRelay } from "../classroom/relay.ts";
import { InputError } from "../input/input-error.ts";
import { PACKAGE_ROOT } from "./files.ts";
import { staticFiles } from "./static-files.ts";

export interface ServeFlags {
  port: number;
  host: string;
  open?: boolean;
}

const ANY = ["0.0.0.0", "::"];

function urlOf(host: string, port: number): string {
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}/`;
}

/** Where other computers can reach a server that listens at an address. */
function roomAddresses({ address, port }: AddressInfo): string[] {
  const cards = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
  return cards
    .filter(
      (card) => !card.internal && (ANY.includes(address) ? card.family === "IPv4" : card.address === address),
    )
    .map((card) => urlOf(card.address, port));
}

/** Serves the built app and the classroom's relay, and nothing else. */
export async function serve({ port, host, open: openBrowser }: ServeFlags): Promise<void> {
  const site = join(PACKAGE_ROOT, "dist", "app");
  if (!existsSync(site)) throw new InputError("the app has not been built; run `npm run build`");
  const server = createServer(staticFiles(site));
  const listening = (): AddressInfo => server.address() as AddressInfo;
  attachRelay(server, () => roomAddresses(listening()));
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      code === "EADDRINUSE"
        ? `port ${port} is in use; choose another with --port`
        : `cannot serve on ${host}:${port}: ${message}`,
    );
  }
  const url = urlOf(ANY.includes(host) ? "127.0.0.1" : host, listening().port);
  const room = roomAddresses(listening()).map((address) => `Trainees join at ${address}#/class`);
  console.log([`Line Clear is at ${url}`, ...room].join("\n"));
  // The address is printed, so a machine with no browser to open has lost nothing.
  if (openBrowser && process.stdout.isTTY) await open(url).catch(() => undefined);
}
