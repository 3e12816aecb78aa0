// Bootstrap Icons by their names, such as `github`.

import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { once } from "../caching/memoize.ts";
import { packageFile } from "../package-files.ts";

const shapesByName = once(() => {
  const sprite = gunzipSync(readFileSync(packageFile("dist/site/bootstrap/icons.svg.gz"))).toString();
  const symbols = [...sprite.matchAll(/<symbol [^>]*\bid="([^"]+)"[^>]*>(.*?)<\/symbol>/gs)];
  return new Map(symbols.map(([, name, shapes]) => [name, shapes]));
});

/** In the colour of the text around it. Undefined if there is no such icon. */
export function iconSvg(name: string): string | undefined {
  const shapes = shapesByName().get(name);
  const start = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="currentColor" aria-hidden="true">';
  return shapes && `${start}${shapes}</svg>`;
}

export function iconUrl(name: string): string | undefined {
  const svg = iconSvg(name);
  return svg && `data:image/svg+xml,${svg.replaceAll('"', "'").replace(/[<>#%\n]/g, encodeURIComponent)}`;
}
