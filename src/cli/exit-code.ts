export const ExitCode = { done: 0, findings: 1, couldNotRun: 2 } as const;
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

/** How a command hands back its exit code. */
export type Finish = (code: ExitCode) => void;
