import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { relative } from "node:path";
import { pipeline } from "node:stream/promises";
import send, { type SendResult } from "@fastify/send";
import Negotiator from "negotiator";

/**
 * Serves the files in a folder as they are at the moment of each request. All the work for a request is in one
 * promise, so whatever goes wrong ends that response and nothing else.
 */
export function staticFiles(folder: string): RequestListener {
  return (request, response) => void respond(folder, request, response).catch(() => response.destroy());
}

async function respond(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD")
    return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
  const { type, statusCode, headers, stream } = await find(folder, request);
  if (type === "directory") return void response.writeHead(404).end();
  // A browser must ask before it uses its copy, or a new release would not reach it.
  response.writeHead(statusCode, { ...headers, "Cache-Control": "no-cache", Vary: "Accept-Encoding" });
  await pipeline(stream, response);
}

/** The build leaves a compressed copy beside each file, which is sent to a browser that can read it. */
async function find(folder: string, request: IncomingMessage): Promise<SendResult> {
  const [path = "/"] = (request.url ?? "/").split("?");
  const options = { root: folder, extensions: ["html"] };
  if (new Negotiator(request).encoding(["gzip"])) {
    const plain = await send({ method: "HEAD", headers: {} } as IncomingMessage, path, options);
    const name = plain.type === "file" && relative(folder, plain.metadata.path);
    const packed = name && (await send(request, encodeURIComponent(`${name}.gz`), options));
    if (packed && packed.type === "file") {
      const headers = { "Content-Type": plain.headers["Content-Type"] ?? "", "Content-Encoding": "gzip" };
      return { ...packed, headers: { ...packed.headers, ...headers } };
    }
  }
  return send(request, path, options);
}
