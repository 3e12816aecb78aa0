// The version switcher. The list of versions is beside the versions' folders, so old ones learn of new ones.
import { loadScript } from "./data.ts";
import { element, html, pageUrl, siteUrl } from "./page.ts";

declare global {
  interface Window {
    csdocVersions?: { formatVersion: number; versions: { name: string }[] };
    csdocPages?: Record<string, string[] | undefined>;
  }
}

export async function startVersions(): Promise<void> {
  const select = document.querySelector<HTMLSelectElement>("#csdoc-version");
  const current = html.dataset.version;
  if (!select || current === undefined) return;

  await loadScript(siteUrl("../versions.js"));
  if (window.csdocVersions?.formatVersion !== 1) return;
  const names = new Set([...window.csdocVersions.versions.map(({ name }) => name), current]);
  select.replaceChildren(...[...names].map((name) => element("option", { value: name }, name)));

  const showCurrent = () => {
    select.value = current;
  };
  showCurrent();
  addEventListener("pageshow", showCurrent);
  select.addEventListener("change", () => goTo(select.value));
}

async function goTo(version: string): Promise<void> {
  const folder = `../${encodeURIComponent(version)}/`;
  await loadScript(siteUrl(`${folder}version-pages.js`));
  const hasPage = window.csdocPages?.[version]?.includes(html.dataset.path ?? "");
  location.assign(siteUrl(folder + (hasPage ? pageUrl + location.hash : "index.html")));
}
