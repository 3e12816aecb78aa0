export type { Options } from "../config/options.ts";
