// Limits far above real code. They keep every later stage's recursion shallow and its time linear.

export const LIMITS = {
  nesting: { most: 200, of: "levels of nested brackets, type arguments, interpolations or namespaces" },
  chain: { most: 1000, of: "operators in a row in one constant, argument or type" },
  faults: { most: 200, of: "syntax errors" },
} as const;

type Limit = (typeof LIMITS)[keyof typeof LIMITS];

/** Thrown when a file exceeds a limit. The whole file is then skipped, with a diagnostic. */
export class LimitExceeded extends Error {
  readonly offset: number;

  constructor(limit: Limit, offset: number) {
    super(`more than ${limit.most} ${limit.of}`);
    this.offset = offset;
  }
}
