// The operating system's errors, in a user's terms.
import { types } from "node:util";
import { UsageError } from "./diagnostic.ts";

const EXPLANATIONS: Readonly<Record<string, [cause: string, remedy: string]>> = {
  ENOSPC: ["The disk is full.", "Free some space and run csdoc again."],
  EDQUOT: ["The disk quota is used up.", "Free some space and run csdoc again."],
  EFBIG: ["The file is larger than the system allows.", "Raise the limit, or choose another folder with --out."],
  EACCES: ["Access is denied.", "Check the permissions, or choose another folder with --out."],
  EPERM: ["Access is denied.", "Check the permissions, and close any program that has the file open."],
  EBUSY: ["The file is in use.", "Close the program that has it open."],
  EROFS: ["The disk is read-only.", "Choose another folder with --out."],
  EEXIST: ["A file stands where a folder must be.", "Move it away, or choose another folder with --out."],
  EISDIR: ["A folder stands where a file must be.", "Move it away, or choose another folder with --out."],
  ENOTDIR: ["A file stands where a folder must be.", "Check the path."],
  ENAMETOOLONG: ["The path is too long.", "Choose a shorter one."],
  ELOOP: ["The path is a loop of links.", "Check the path."],
};

/** `ENOENT` and its kin. */
export function systemErrorCode(error: unknown): string | undefined {
  // One from a script's own context is no instance of this context's Error.
  return types.isNativeError(error) && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Restates a fault of the machine, such as a full disk, as one that the user can act on. */
export function asUsageError(error: unknown): UsageError | undefined {
  if (error instanceof UsageError) return error;
  const explanation = EXPLANATIONS[systemErrorCode(error) ?? ""];
  if (!explanation || !(error instanceof Error)) return undefined;
  // A rename fails for its destination: the source is only csdoc's temporary file.
  const file = "dest" in error ? error.dest : "path" in error && error.path;
  return new UsageError(...explanation, typeof file === "string" ? { file } : undefined);
}
