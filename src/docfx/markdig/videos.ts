// Videos of other sites, which are shown in a frame.
import type { Image, PhrasingContent } from "mdast";
import { inline, text } from "../../markdown/mdast-nodes.ts";

/** A page that is not trusted frames nothing, and links instead. */
export function videoFrame(url: string, title: string | undefined, isTrusted: boolean): PhrasingContent {
  if (!isTrusted) return { type: "link", url, children: [text(title || url)] };
  const src = playerUrl(url) ?? url.replace(/^http:/, "https:");
  const properties = {
    className: ["csdoc-video"],
    src,
    title: title || "Video",
    loading: "lazy",
    allowFullScreen: true,
  };
  return inline("iframe", [], properties);
}

/** `![title](https://youtu.be/…)` */
export function isVideoPage({ url }: Image): boolean {
  return playerUrl(url) !== undefined;
}

function playerUrl(written: string): string | undefined {
  const url = URL.parse(written.replace(/^\/\//, "https://"));
  if (!url) return undefined;
  const host = url.hostname.replace(/^www\./, "");
  const last = url.pathname.split("/").at(-1);
  if (host === "vimeo.com") return `https://player.vimeo.com/video/${last}`;
  if (host === "ok.ru") return `https://ok.ru/videoembed/${last}`;
  const track = host === "music.yandex.ru" && /^\/album\/(\d+)\/track\/(\d+)/.exec(url.pathname);
  if (track) return `https://music.yandex.ru/iframe/#track/${track[2]}/${track[1]}/`;
  if (!/^(youtu\.be|youtube(-nocookie)?\.com)$/.test(host)) return undefined;

  const query = url.searchParams;
  const isInPath = host === "youtu.be" || /^\/(embed|shorts)\//.test(url.pathname);
  const id = query.get("v") ?? (isInPath ? last : query.has("list") && "videoseries");
  const start = Number.parseInt(query.get("t") ?? "", 10);
  if (start > 0) query.set("start", String(start));
  query.delete("v");
  query.delete("t");
  return id ? `https://www.youtube-nocookie.com/embed/${encodeURIComponent(id)}${url.search}` : undefined;
}
