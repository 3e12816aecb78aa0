// What the pipeline calls for a DocFX site. It loads this module only for such a site.
export { docfxFilter } from "./filter.ts";
export { withDocfxComments } from "./overwrites/overwrites.ts";
export { docfxPlan } from "./plan.ts";
export { withPresentation } from "./presentation.ts";
export { translateDocfx } from "./translate/translate.ts";
