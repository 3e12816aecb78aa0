// Loads the site's data. It comes as classic scripts, which work from file:// where `fetch` does not.
import { type DataFiles, dataPath, RECEIVER } from "../../src/site/browser/format.ts";
import { element, siteUrl } from "./page.ts";

const received: Partial<DataFiles> = {};
const loading = new Map<string, Promise<void>>();

export function receiveData(): void {
  function receive<Name extends keyof DataFiles>(name: Name, data: DataFiles[Name]): void {
    received[name] = data;
  }
  Object.assign(window, { [RECEIVER]: receive });
}

/** For a file that the page itself loads. */
export function loadedData<Name extends keyof DataFiles>(name: Name): DataFiles[Name] | undefined {
  return received[name];
}

/** Gives nothing where the file cannot be loaded. */
export async function loadData<Name extends keyof DataFiles>(name: Name): Promise<DataFiles[Name] | undefined> {
  if (!received[name]) await loadScript(siteUrl(dataPath(name)));
  return received[name];
}

/** Settles when the script has run or has failed. One that failed is tried again the next time. */
export function loadScript(url: string): Promise<void> {
  const promise = loading.get(url) ?? startLoading(url);
  loading.set(url, promise);
  return promise;
}

function startLoading(url: string): Promise<void> {
  const inPage = [...document.scripts].find((script) => script.src === url);
  const script = inPage ?? document.head.appendChild(element("script", { src: url }));
  return new Promise((resolve) => {
    script.addEventListener("load", () => resolve());
    script.addEventListener("error", () => {
      script.remove();
      loading.delete(url);
      resolve();
    });
  });
}
