// Turns DocFX's two ways to embed code into csdoc's fenced block with a `source`.
import type { Code, Html, Link } from "mdast";
import { decodeUrl } from "../markdown/links/target.ts";

type Options = Record<"source" | "region" | "lines" | "highlight", string | null | undefined>;

/** `[!code-csharp[](file.cs#region)]`, `#L3-L9`, or `?name=`, `range=`, `start=`, `end=` and `highlight=`. */
export function linkSnippet(link: Link, language: string | undefined): Code {
  const query = new URLSearchParams(/\?([^#]*)/.exec(link.url)?.[1]);
  const fragment = decodeUrl(/#([^?]*)/.exec(link.url)?.[1] ?? "");
  const isLines = /^L\d+(-L?\d*)?$/i.test(fragment);
  const span =
    query.has("start") || query.has("end") ? `${query.get("start") ?? 1}-${query.get("end") ?? ""}` : undefined;
  return block(link, language, {
    source: decodeUrl(link.url.split(/[?#]/)[0] ?? ""),
    region: query.get("name") ?? (isLines ? undefined : fragment),
    lines: query.get("range") ?? span ?? (isLines ? fragment : undefined),
    highlight: query.get("highlight"),
  });
}

/** `:::code language="csharp" source="file.cs" id="region":::` */
export function colonSnippet(attributes: ReadonlyMap<string, string>, at: Html): Code {
  return block(at, attributes.get("language"), {
    source: attributes.get("source"),
    region: attributes.get("id"),
    lines: attributes.get("range"),
    highlight: attributes.get("highlight"),
  });
}

function block({ position }: Link | Html, lang: string | undefined, options: Options): Code {
  const given = Object.entries({ ...options, markers: "others" }).filter(([, value]) => value);
  return {
    type: "code",
    lang,
    meta: given.map(([name, value]) => `${name}="${value}"`).join(" "),
    value: "",
    position,
  };
}
