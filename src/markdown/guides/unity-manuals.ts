// A Unity package keeps its guides in `Documentation~`.
import type { Api } from "../../model/api.ts";
import type { Context } from "../../workspace/context.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { filesAt } from "../../workspace/files/walk.ts";
import { planGuides } from "./default-plan.ts";
import { type GuidePlan, isMarkdown, pagePath, servedPath } from "./plan.ts";
import { hasDefaultGuides } from "./unread-guides.ts";

/** The usual plan with the manuals of the documented packages. Undefined if there are none to add. */
export async function planWithManuals(api: Api, context: Context): Promise<GuidePlan | undefined> {
  const { settings, reader, report } = context;
  const packages = api.assemblies.flatMap((assembly) => assembly.packages ?? []);
  const manuals = new Map(packages.flatMap(({ manual, id }) => (manual ? [[manual, id]] : [])));
  if (manuals.size === 0 || !hasDefaultGuides(settings)) return undefined;

  const folders = [...manuals].map(([file, id]) => ({
    file,
    path: manuals.size === 1 ? "manual" : servedPath(`manual/${id.replace(/[^\w.-]/g, "_")}`),
  }));
  const pages = folders.flatMap((folder) =>
    filesAt(folder.file, reader, report)
      .filter(isMarkdown)
      .map((file) => ({
        file,
        path: servedPath(pagePath(`${folder.path}/${relativeWithSlashes(folder.file, file)}`)),
      })),
  );
  const plan = await planGuides(context);
  return { ...plan, pages: [...plan.pages, ...pages], folders: [...(plan.folders ?? []), ...folders] };
}
