// The diagnostics of finding and reading files and projects.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const workspaceRules = {
  unreadableFile: { code: "CSD0101", name: "unreadable-file", severity: "warning" },
  binaryFile: { code: "CSD0102", name: "binary-file", severity: "warning" },
  fileTooLarge: { code: "CSD0103", name: "file-too-large", severity: "warning" },
  guessedEncoding: { code: "CSD0104", name: "guessed-encoding", severity: "warning" },
  outsideRepository: { code: "CSD0105", name: "outside-repository", severity: "warning" },
  linkLoop: { code: "CSD0106", name: "link-loop", severity: "warning" },
  invalidProject: { code: "CSD0107", name: "invalid-project", severity: "warning" },
  missingProject: { code: "CSD0108", name: "missing-project", severity: "warning" },
  projectCycle: { code: "CSD0109", name: "project-cycle", severity: "warning" },
  importCycle: { code: "CSD0110", name: "import-cycle", severity: "warning" },
  missingSource: { code: "CSD0111", name: "missing-source", severity: "warning" },
  notEvaluated: { code: "CSD0112", name: "not-evaluated", severity: "note" },
  unknownSdk: { code: "CSD0113", name: "unknown-sdk", severity: "note" },
  outsideAssembly: { code: "CSD0114", name: "outside-assembly", severity: "note" },
  tooManyFrameworks: { code: "CSD0115", name: "too-many-frameworks", severity: "warning" },
  otherFramework: { code: "CSD0116", name: "other-framework", severity: "warning" },
  missingImport: { code: "CSD0117", name: "missing-import", severity: "note" },
  inputInOutput: { code: "CSD0118", name: "input-in-output", severity: "warning" },
  unmatchedGlob: { code: "CSD0119", name: "unmatched-glob", severity: "note" },
  missingGuides: { code: "CSD0120", name: "missing-guides", severity: "warning" },
  otherLanguage: { code: "CSD0125", name: "other-language", severity: "note" },
  emptySubmodule: { code: "CSD0126", name: "empty-submodule", severity: "note" },
  unusedSetting: { code: "CSD0127", name: "unused-setting", severity: "note" },
  undefinedSymbol: { code: "CSD0128", name: "undefined-symbol", severity: "note" },
} satisfies Record<string, Rule>;
