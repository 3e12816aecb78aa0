// Where a DocFX site's files take part in the pipeline.
export { docfxFilter } from "./filter.ts";
export { withDocfxComments } from "./overwrites/overwrites.ts";
export { docfxPlan } from "./plan.ts";
export { withPresentation } from "./presentation.ts";
export { translateDocfx } from "./translate/translate.ts";
