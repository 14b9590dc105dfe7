import { readFileSync } from "node:fs";

/** Goes from the home page to the first lesson's box, and adds up the files asked for, as `serve` sends them. */
export async function firstDownload(page, url) {
  const files = new Set();
  page.context().on("request", (request) => files.add(new URL(request.url()).pathname));
  await page.goto(url);
  await page.getByRole("link", { name: "Start the first lesson" }).click();
  await page.locator(".accessible-control").first().waitFor();
  const sizeOf = (path) => {
    const file = `dist/app${path === "/" ? "/index.html" : path}`;
    return readFileSync(file.endsWith(".woff2") ? file : `${file}.gz`).length;
  };
  return { kB: [...files].reduce((sum, path) => sum + sizeOf(path), 0) / 1000, files: [...files] };
}
