// The folders to which Unity gives a meaning.
import { dirname } from "node:path";
import { relativeWithSlashes } from "../../files/paths.ts";

/** Whether Unity's import passes over a file that is under `top`. */
export function isHidden(file: string, top: string): boolean {
  return namesOnTheWay(top, file).some((name) => /^\.|~$|^cvs$/i.test(name));
}

/** Whether a file is among what the editor has downloaded or made for a project. */
export function isInCache(file: string, project: string): boolean {
  return /^(Library|Temp)$/.test(namesOnTheWay(project, file)[0] ?? "");
}

/** Whether a script that has no assembly definition is compiled for the editor alone. */
export function isEditorScript(file: string, project: string): boolean {
  return namesOnTheWay(project, dirname(file)).some((name) => /^editor$/i.test(name));
}

function namesOnTheWay(top: string, path: string): string[] {
  return relativeWithSlashes(top, path).split("/");
}
