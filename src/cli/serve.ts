import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import open from "open";
import sirv from "sirv";
import { InputError } from "../layout/input/input-error.ts";
import { PACKAGE_ROOT } from "./files.ts";

export interface ServeOptions {
  port: number;
  host: string;
  open?: boolean;
}

/** Serves the built app, and nothing else. */
export async function serve({ port, host, open: openBrowser }: ServeOptions): Promise<void> {
  const site = join(PACKAGE_ROOT, "dist", "app");
  if (!existsSync(site)) throw new InputError("the app has not been built; run `npm run build`");
  const server = createServer(
    sirv(site, { etag: true, setHeaders: (response) => response.setHeader("Cache-Control", "no-cache") }),
  );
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
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
  console.log(`Line Clear is at ${url}`);
  // The address is printed, so a machine with no browser to open has lost nothing.
  if (openBrowser && process.stdout.isTTY) await open(url).catch(() => undefined);
}
