// What a site's script needs from the build: its data files, and a little view data for its controls.
import { ACCESS_LEVELS, type AccessLevel, reaches } from "../../model/access.ts";
import type { SiteContext } from "../context.ts";
import { guidePlacesOf } from "../pages/guide-trees.ts";
import { searchFiles } from "../search/search-data.ts";
import { cardShardCount, cardsIn } from "./cards.ts";
import { type DataFiles, dataPath, RECEIVER } from "./format.ts";
import { scriptMessagesOf } from "./messages.ts";
import { guideTrees, sidebarData } from "./sidebar.ts";

const AUDIENCES: Record<AccessLevel, string> = {
  public: "public",
  protected: "+ protected",
  internal: "+ internal",
  private: "+ private",
};

export interface BrowserView {
  version?: string;
  /** Empty where there is nothing to choose. */
  audiences: { level: AccessLevel; text: string }[];
  /** A URL from the site's root. */
  sidebarData: string;
  /** The same, where the script needs more than its English. */
  messages?: string;
}

export function browserView(site: SiteContext, lang: string): BrowserView {
  const { access, api, siteVersion } = site.settings;
  const levels = access === "public" || !api ? [] : ACCESS_LEVELS.filter((level) => reaches(access, level));
  return {
    version: siteVersion,
    audiences: levels.map((level) => ({ level, text: AUDIENCES[level] })),
    sidebarData: dataPath("sidebar"),
    messages: scriptMessagesOf(site).has(lang) ? dataPath(`messages-${lang}`) : undefined,
  };
}

/** A page with the guides' sidebar does not wait for the API's. */
export function browserViewAt(path: string, view: BrowserView, site: SiteContext): BrowserView {
  return guidePlacesOf(site).get(path)?.tree.items.length ? { ...view, sidebarData: dataPath("guides") } : view;
}

export function browserFiles(site: SiteContext) {
  const shards = Array.from({ length: cardShardCount(site) }, (_, shard) => shard);
  return [
    dataFile("sidebar", () => sidebarData(site)),
    ...[...scriptMessagesOf(site)].map(([lang, messages]) => dataFile(`messages-${lang}`, () => messages)),
    dataFile("guides", () => guideTrees(site)),
    ...searchFiles(site).map(({ name, data }) => dataFile(name, data)),
    ...shards.map((shard) => dataFile(`cards-${shard}`, () => cardsIn(shard, site))),
  ];
}

/** A classic script, as a page that is opened from a file can load nothing else. */
function dataFile(name: keyof DataFiles, data: () => unknown) {
  return { path: dataPath(name), content: () => `${RECEIVER}("${name}",${JSON.stringify(data())});\n` };
}
