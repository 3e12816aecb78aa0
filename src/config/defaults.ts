import { join } from "node:path";
import type { Settings } from "./settings.ts";

/** The settings for a folder when no flag and no config says otherwise. */
export function defaultSettings(root: string): Settings {
  return {
    input: root,
    root,
    repository: root,
    readable: [root],
    configDiagnostics: [],
    include: [],
    exclude: [],
    define: [],
    properties: {},
    access: "protected",
    filter: true,
    memberOrder: "kind",
    out: join(root, "_site"),
    formats: ["html"],
    force: false,
    links: [],
    css: [],
    theme: "default",
    apiPath: "api",
    guides: [join(root, "docs")],
    trustHtml: false,
    xrefMaps: [],
    fetchXrefs: false,
    rules: {},
    designNotes: false,
    report: "text",
    apicompat: true,
    open: false,
    strict: false,
    quiet: false,
    timings: false,
  };
}
