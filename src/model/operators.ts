// The metadata names of operators, and the tokens that they are written with.

const UNARY: Readonly<Record<string, string>> = {
  "+": "UnaryPlus",
  "-": "UnaryNegation",
  "!": "LogicalNot",
  "~": "OnesComplement",
  "++": "Increment",
  "--": "Decrement",
  true: "True",
  false: "False",
};

const BINARY: Readonly<Record<string, string>> = {
  "+": "Addition",
  "-": "Subtraction",
  "*": "Multiply",
  "/": "Division",
  "%": "Modulus",
  "&": "BitwiseAnd",
  "|": "BitwiseOr",
  "^": "ExclusiveOr",
  "<<": "LeftShift",
  ">>": "RightShift",
  ">>>": "UnsignedRightShift",
  "==": "Equality",
  "!=": "Inequality",
  "<": "LessThan",
  ">": "GreaterThan",
  "<=": "LessThanOrEqual",
  ">=": "GreaterThanOrEqual",
};

const IN_PLACE: Readonly<Record<string, string>> = {
  "++": "IncrementAssignment",
  "--": "DecrementAssignment",
  "+=": "AdditionAssignment",
  "-=": "SubtractionAssignment",
  "*=": "MultiplicationAssignment",
  "/=": "DivisionAssignment",
  "%=": "ModulusAssignment",
  "&=": "BitwiseAndAssignment",
  "|=": "BitwiseOrAssignment",
  "^=": "ExclusiveOrAssignment",
  "<<=": "LeftShiftAssignment",
  ">>=": "RightShiftAssignment",
  ">>>=": "UnsignedRightShiftAssignment",
};

const CONVERSIONS: Readonly<Record<string, string>> = { implicit: "Implicit", explicit: "Explicit" };

const TOKENS = new Map(
  [UNARY, BINARY, IN_PLACE, CONVERSIONS].flatMap((table) =>
    Object.entries(table).map(([token, name]): [string, string] => [name, token]),
  ),
);

/** `token` is an operator's, or `implicit` or `explicit`. */
export function operatorName(token: string, parameterCount: number, isChecked: boolean): string | undefined {
  const preferred = [IN_PLACE, UNARY, BINARY][parameterCount]?.[token];
  const name = preferred ?? BINARY[token] ?? UNARY[token] ?? IN_PLACE[token] ?? CONVERSIONS[token];
  return name && `op_${isChecked ? "Checked" : ""}${name}`;
}

/** The reverse of {@link operatorName}. */
export function operatorToken(name: string): { token: string; isChecked: boolean } | undefined {
  const token = name.startsWith("op_") ? TOKENS.get(name.replace(/^op_(Checked)?/, "")) : undefined;
  return token === undefined ? undefined : { token, isChecked: name.startsWith("op_Checked") };
}
