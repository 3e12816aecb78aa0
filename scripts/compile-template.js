// Turns a built-in Handlebars template into a JavaScript function that only prints its pieces. Handlebars' own output
// looks up and wraps a helper for every block and partial, which costs more than all the rest of a page.
// The functions that the code calls are those of src/output/html/runtime.ts.
import Handlebars from "handlebars";

/** The function takes what a Handlebars partial takes, so a site's own templates can call it, and it them. */
export function compileTemplate(source) {
  return functionOf(Handlebars.parse(source));
}

function functionOf(program) {
  return `(view, scope) => { const { out } = scope; ${programCode(program)} }`;
}

function programCode(program) {
  const statements = program?.body.filter(({ type, value }) => type !== "CommentStatement" && value !== "") ?? [];
  return statements.map(statementCode).join(" ");
}

function statementCode(statement) {
  switch (statement.type) {
    case "ContentStatement":
      return `out.add(${JSON.stringify(statement.value)});`;
    case "MustacheStatement":
      return mustacheCode(statement);
    case "BlockStatement":
      return blockCode(statement);
    case "PartialStatement":
      return `addHtml(out, scope.partials[${JSON.stringify(statement.name.original)}](${partialViewCode(statement)}, scope));`;
    default:
      throw unsupported(statement);
  }
}

function mustacheCode(mustache) {
  const { path, params, hash, escaped } = mustache;
  if (path.original === "code" && params.length === 1) return `addCode(out, ${pathCode(params[0])});`;
  if (params.length > 0 || hash) throw unsupported(mustache);
  return `${escaped ? "addEscaped" : "addHtml"}(out, ${pathCode(path)});`;
}

function blockCode(block) {
  const { path, params, hash, program, inverse } = block;
  if (params.length !== 1 || hash || program.blockParams) throw unsupported(block);
  const value = pathCode(params[0]);
  const choice = (filled, empty) => `if (isEmpty(${value})) { ${empty} } else { ${filled} }`;
  switch (path.original) {
    case "if":
      return choice(programCode(program), programCode(inverse));
    case "unless":
      return choice(programCode(inverse), programCode(program));
    case "with":
      return choice(`(${functionOf(program)})(${value}, scope);`, programCode(inverse));
    case "each":
      return choice(`each(${value}, scope, ${functionOf(program)});`, programCode(inverse));
    default:
      throw unsupported(block);
  }
}

function partialViewCode({ params: [given], hash }) {
  const view = given ? pathCode(given) : "view";
  const added = hash?.pairs.map(({ key, value }) => `${JSON.stringify(key)}: ${pathCode(value)}`);
  return added ? `Object.assign({}, ${view}, { ${added.join(", ")} })` : view;
}

function pathCode(path) {
  if (path.type !== "PathExpression" || path.depth > 0) throw unsupported(path);
  const steps = path.parts.map((part) => `?.[${JSON.stringify(part)}]`);
  return (path.data ? "scope.data" : "view") + steps.join("");
}

function unsupported({ type, loc }) {
  return new Error(`Line ${loc.start.line}: a built-in template cannot use this ${type}.`);
}
