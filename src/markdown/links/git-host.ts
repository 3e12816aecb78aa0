// URLs that mean something special in Markdown that is read on a git host.
import { posix } from "node:path";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { isMedia } from "../copies/media.ts";
import type { Destinations } from "./destinations.ts";
import { decodeUrl } from "./target.ts";

const COMMIT = /^[0-9a-f]{7,64}$/;

/** The picture or video of this checkout that a URL names on the repository's own host. A commit may hold another. */
export function ownFileAt(url: string, { settings, reader, remote }: Destinations): string | undefined {
  const [own, address] = [remote(), URL.parse(url)];
  if (!own || !address || !isMedia(address.pathname)) return undefined;
  const home = own.hostname + projectPath(own);
  const folders = [`${home}/raw/`, `${home}/blob/`, `${home}/-/raw/`, `${home}/-/blob/`];
  if (own.hostname === "github.com") {
    folders.push(...["raw.githubusercontent.com", "raw.github.com"].map((host) => `${host + projectPath(own)}/`));
  }
  const written = address.hostname + address.pathname;
  const folder = folders.find((each) => written.toLowerCase().startsWith(each.toLowerCase()));
  if (folder === undefined) return undefined;
  const [ref = "", ...steps] = written
    .slice(folder.length)
    .replace(/^refs\/heads\//, "")
    .split("/");
  const file = reader.locate(settings.repository, `./${decodeUrl(steps.join("/"))}`);
  return !COMMIT.test(ref) && reader.isReadable(file) && reader.isFile(file) ? file : undefined;
}

/** GitHub shows the picture itself where Markdown names its page. */
export function rawUrl(url: string): string {
  return url.replace(/^(https:\/\/github\.com\/[^/]+\/[^/]+)\/blob\//, "$1/raw/");
}

/** GitHub shows a file under `blob/<branch>/`, so from the top folder `../../issues` is the project's own page. */
export function projectPageAt(written: string, file: string, { settings, remote }: Destinations): string | undefined {
  const path = posix.join(posix.dirname(relativeWithSlashes(settings.repository, file)), written);
  const page = /^\.\.\/\.\.(\/(?:actions|discussions|graphs|issues|labels|pulls?|releases|tags|wiki)\b.*)/.exec(
    path,
  )?.[1];
  const own = page === undefined ? undefined : remote();
  return own?.hostname === "github.com" ? `https://github.com${projectPath(own)}${page}` : undefined;
}

function projectPath({ pathname }: URL): string {
  return pathname.replace(/(\.git)?\/*$/, "");
}
