// The formats that a build can write. Each loads its writer only when it is asked for.
import type { Settings } from "../config/settings.ts";
import type { Api } from "../model/api.ts";
import type { Site } from "../site/site.ts";
import type { Context } from "../workspace/context.ts";
import type { OutputFile } from "./output-file.ts";

/** A format is written either from the site's pages or from the API alone, which spares reading the guides. */
export type OutputFormat =
  | { fromSite(site: Site, context: Context): Promise<OutputFile[]> }
  | { fromApi(api: Api, context: Context): Promise<OutputFile[]> };

/** In the order in which they are written. */
export const OUTPUT_FORMATS: Record<Settings["format"][number], OutputFormat> = {
  html: {
    async fromSite(site, context) {
      const { htmlFiles } = await import("./html/html.ts");
      return htmlFiles(site, context);
    },
  },
  markdown: {
    async fromSite(site) {
      const { markdownFiles } = await import("./markdown/markdown.ts");
      return markdownFiles(site);
    },
  },
  pdf: {
    async fromSite(site, context) {
      const { pdfFiles } = await import("./pdf/pdf.ts");
      return pdfFiles(site, context);
    },
  },
  json: {
    async fromApi(api, { settings }) {
      const { jsonFile } = await import("./json/json.ts");
      return [jsonFile(api, settings)];
    },
  },
  uses: {
    async fromApi(api, context) {
      const { usesFile } = await import("./uses.ts");
      return [await usesFile(api, context)];
    },
  },
};
