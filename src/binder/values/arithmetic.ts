// C#'s operators on constants.
import { convert, INTEGERS, REALS, type Value } from "./value.ts";

/** Limits a string constant. Forty constants that each double the previous one would fill the memory. */
const MAX_STRING_LENGTH = 1_000_000;

const SHIFTS = ["<<", ">>", ">>>"];

export function applyUnary(operator: string, operand: Value): Value | undefined {
  const { keyword, value, enumType } = operand;
  if (typeof value === "boolean") return operator === "!" ? { keyword, value: !value } : undefined;
  if (typeof value === "string" || value === null) return undefined;
  if (operator === "+") return convert(widened(keyword), operand);
  if (operator === "-") return convert(negatedKeyword(operand), { keyword, value: -value });
  if (operator !== "~" || typeof value !== "bigint") return undefined;
  const result = convert(enumType ? keyword : widened(keyword), { keyword, value: ~value });
  return result && { ...result, enumType };
}

export function applyBinary(operator: string, left: Value, right: Value): Value | undefined {
  if (typeof left.value === "boolean" && typeof right.value === "boolean") {
    return truth(applyLogic(operator, left.value, right.value));
  }
  // The only constants that can be null and have operators are strings.
  const isText = ({ keyword }: Value) => keyword === "string" || keyword === "null";
  if (isText(left) || isText(right)) return applyToStrings(operator, left, right);
  if (SHIFTS.includes(operator)) return applyShift(operator, left, right);

  const enumOperand = [left, right].find((operand) => operand.enumType);
  const keyword = enumOperand?.keyword ?? promoted(left, right);
  const [a, b] = [convert(keyword, left)?.value, convert(keyword, right)?.value];
  if (!isNumeric(a) || !isNumeric(b)) return undefined;
  const value =
    typeof a === "bigint" && typeof b === "bigint"
      ? applyToIntegers(operator, a, b)
      : applyToReals(operator, Number(a), Number(b), keyword);
  if (value === undefined) return truth(compare(operator, a, b));

  const isDistance = operator === "-" && left.enumType && right.enumType;
  const result = convert(keyword, { keyword, value });
  return result && { ...result, enumType: isDistance ? undefined : enumOperand?.enumType };
}

/** Binary numeric promotion. A constant that is not negative takes the type of an unsigned operand. */
export function promoted(left: Pick<Value, "keyword"> & Partial<Value>, right: typeof left): string {
  const keywords = [left.keyword, right.keyword];
  const widest = [...REALS, "ulong", "long", "nuint", "nint", "uint"].find((each) => keywords.includes(each)) ?? "int";
  const mayBeNegative = ({ keyword, value }: typeof left) =>
    INTEGERS.get(keyword)?.isSigned && (keyword !== "int" || typeof value !== "bigint" || value < 0n);
  return widest === "uint" && (mayBeNegative(left) || mayBeNegative(right)) ? "long" : widest;
}

/** There is no arithmetic narrower than `int`. */
function widened(keyword: string): string {
  return promoted({ keyword }, { keyword });
}

/** `-2147483648` and `-9223372036854775808` negate a literal that is too large for their type. */
function negatedKeyword({ keyword, value }: Value): string {
  if (keyword === "uint") return value === 2n ** 31n ? "int" : "long";
  return keyword === "ulong" ? "long" : widened(keyword);
}

function applyShift(operator: string, left: Value, right: Value): Value | undefined {
  const keyword = widened(left.keyword);
  const bits = INTEGERS.get(keyword)?.bits;
  if (!bits || typeof left.value !== "bigint" || typeof right.value !== "bigint") return undefined;
  const count = right.value & BigInt(bits - 1);
  const shifted = operator === ">>>" ? BigInt.asUintN(bits, left.value) : left.value;
  return convert(keyword, { keyword, value: operator === "<<" ? shifted << count : shifted >> count });
}

function applyToIntegers(operator: string, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? undefined : a / b;
    case "%":
      return b === 0n ? undefined : a % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    default:
      return undefined;
  }
}

function applyToReals(operator: string, a: number, b: number, keyword: string): number | undefined {
  // Binary fractions would round where decimal ones do not.
  if (keyword === "decimal" && !(Number.isInteger(a) && Number.isInteger(b))) return undefined;
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      return a % b;
    default:
      return undefined;
  }
}

function compare(operator: string, a: bigint | number, b: bigint | number): boolean | undefined {
  return { "==": a === b, "!=": a !== b, "<": a < b, ">": a > b, "<=": a <= b, ">=": a >= b }[operator];
}

function applyLogic(operator: string, a: boolean, b: boolean): boolean | undefined {
  return { "&&": a && b, "&": a && b, "||": a || b, "|": a || b, "^": a !== b, "!=": a !== b, "==": a === b }[operator];
}

function applyToStrings(operator: string, { value: a }: Value, { value: b }: Value): Value | undefined {
  if (operator === "==" || operator === "!=") return truth((a === b) === (operator === "=="));
  const [first, second] = [a ?? "", b ?? ""];
  if (operator !== "+" || typeof first !== "string" || typeof second !== "string") return undefined;
  return first.length + second.length > MAX_STRING_LENGTH ? undefined : { keyword: "string", value: first + second };
}

function isNumeric(value: unknown): value is bigint | number {
  return typeof value === "bigint" || typeof value === "number";
}

function truth(value: boolean | undefined): Value | undefined {
  return value === undefined ? undefined : { keyword: "bool", value };
}
