// What a project file says of code that its build generates.
import { nameWithoutExtension, withSlashes } from "../files/paths.ts";
import type { Generation } from "../workspace.ts";
import { type Evaluation, propertyOf } from "./evaluate.ts";
import { metadataOf } from "./item-lists.ts";
import type { Item } from "./item-set.ts";

export const GENERATION_TYPES = ["Protobuf", "Analyzer"];

export function generationOf(evaluation: Evaluation, items: (type: string) => Item[]): Generation {
  const { folder, disk } = evaluation.scope;
  const written = propertyOf(evaluation, "BaseIntermediateOutputPath") || "obj";
  const projects = items("ProjectReference").filter((item) => /^analyzer$/i.test(metadataOf(item, "OutputItemType")));
  const analyzers = [...projects, ...items("Analyzer")].map(({ identity }) =>
    nameWithoutExtension(withSlashes(identity)),
  );
  return {
    folder: disk.reader.locate(folder, written),
    signs: [
      ...(items("Protobuf").length > 0 ? ["Protobuf items"] : []),
      ...analyzers.map((name) => `the analyzer ${name}`),
    ],
  };
}
