// Turns a built-in Handlebars template into a plain function, for sites that have no templates of their own.
// Handlebars' own output makes an options object and a closure for every block. Without those, EF Core takes 22% less
// time on Node 24. It knows only what the built-in templates use, and a test in test/output/html/ holds it to Handlebars.
//
//   <ul>{{#each rows}}<li>{{name}}</li>{{/each}}</ul>
//
// becomes
//
//   (view0, page) => { let html = ""; html += "<ul>"; for (…) { html += "<li>"; html += escapeHtml(view1?.["name"]); … } }
//
// src/output/html/templates.ts supplies `escapeHtml`, `isEmpty`, `helpers`, `templates` and `page`.
import Handlebars from "handlebars";

/** `helpers` are the names of those that take one value and give HTML. */
export function compileTemplate(source, helpers) {
  return `(view0, page) => { ${bodyOf(Handlebars.parse(source), { depth: 0, helpers })} }`;
}

function bodyOf(program, scope) {
  return `let html = ""; ${programCode(program, scope)} return html;`;
}

/** `scope.depth` counts the blocks around it that have a view of their own. */
function programCode(program, scope) {
  const statements = program?.body.filter(({ type, value }) => type !== "CommentStatement" && value !== "") ?? [];
  return statements.map((statement) => statementCode(statement, scope)).join("\n");
}

function statementCode(statement, scope) {
  const isBlock = statement.type === "BlockStatement" && statement.path.original !== "t";
  return isBlock ? blockCode(statement, scope) : `html += ${htmlCode(statement, scope)};`;
}

function htmlCode(statement, scope) {
  const { type, path, params, hash, escaped } = statement;
  if (type === "ContentStatement") return JSON.stringify(statement.value);
  if (type === "PartialStatement") return partialCode(statement, scope);
  if (path?.original === "t") return messageCode(statement, scope);
  if (type !== "MustacheStatement" || hash) throw unsupported(statement);
  if (params.length === 0) return escaped ? `escapeHtml(${valueCode(path, scope)})` : `${valueCode(path, scope)} ?? ""`;
  if (params.length > 1 || !scope.helpers.includes(path.original)) throw unsupported(statement);
  return `helpers.${path.original}(${valueCode(params[0], scope)})`;
}

function blockCode(block, scope) {
  const { path, params, hash, program, inverse } = block;
  if (params.length !== 1 || hash || program.blockParams) throw unsupported(block);
  const value = valueCode(params[0], scope);
  const choice = (filled, empty) => `if (!isEmpty(${value})) { ${filled} } else { ${programCode(empty, scope)} }`;
  const inner = { ...scope, depth: scope.depth + 1 };
  const [view, index] = [`view${inner.depth}`, `index${inner.depth}`];
  switch (path.original) {
    case "if":
      return choice(programCode(program, scope), inverse);
    case "unless":
      return choice(programCode(inverse, scope), program);
    case "with":
      return choice(`const ${view} = ${value}; ${programCode(program, inner)}`, inverse);
    case "each": {
      const body = `const ${view} = ${value}[${index}]; ${programCode(program, inner)}`;
      return choice(`for (let ${index} = 0; ${index} < ${value}.length; ${index}++) { ${body} }`, inverse);
    }
    default:
      throw unsupported(block);
  }
}

function partialCode({ name, params: [given], hash }, scope) {
  const view = given ? valueCode(given, scope) : `view${scope.depth}`;
  const added = hash?.pairs.map(({ key, value }) => `${key}: ${valueCode(value, scope)}`);
  return `templates[${JSON.stringify(`partials/${name.original}`)}](${added ? `{ ...${view}, ${added} }` : view}, page)`;
}

function messageCode({ params, hash, program }, scope) {
  const key = params.map((param) => valueCode(param, scope)).join(' + "." + ');
  const values = hash?.pairs.map((pair) => `${pair.key}: escapeHtml(${valueCode(pair.value, scope)})`) ?? [];
  if (program) values.push(`subject: (() => { ${bodyOf(program, scope)} })()`);
  return `page.messageOf(${key})({ ${values} })`;
}

function valueCode(node, { depth }) {
  if (node.type === "StringLiteral") return JSON.stringify(node.value);
  if (node.original === "@first") return `(index${depth} === 0)`;
  if (node.type !== "PathExpression" || node.depth > 0 || (node.data && node.parts[0] !== "root"))
    throw unsupported(node);
  const steps = node.parts.map((part) => `?.[${JSON.stringify(part)}]`);
  return (node.data ? "page" : `view${depth}`) + steps.join("");
}

function unsupported({ type, loc }) {
  return new Error(`Line ${loc.start.line}: a built-in template cannot use this ${type}.`);
}
