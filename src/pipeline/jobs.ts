// The work that a second thread can take from a build. It needs nothing of the model, which threads cannot share.
import { writeBatch } from "../output/write/behind.ts";
import { compileGrammar } from "../syntax/grammar/grammar-module.ts";
import { scanFiles } from "../syntax/scan-ahead.ts";

export const JOBS = { compileGrammar, scanFiles, writeBatch };

type Jobs = typeof JOBS;

/** A job that fails there gives nothing, and the stage does the work itself. So the result is the same without one. */
export type SecondThread = {
  [Name in keyof Jobs]: (...args: Parameters<Jobs[Name]>) => Promise<ReturnType<Jobs[Name]> | undefined>;
};
