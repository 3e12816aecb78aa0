// Runs the remark and rehype plug-ins of a run. Each of csdoc's plug-ins has processors of its own, so that a failure
// can name it.
import type * as hast from "hast";
import type * as mdast from "mdast";
import remarkParse from "remark-parse";
import { type PluggableList, type Processor, unified } from "unified";
import type { VFile } from "vfile";
import { type LoadedPlugin, type PluginOrigin, pluginError, pluginFailure } from "../config/plugin.ts";
import { displayPath } from "../diagnostics/format.ts";
import type { markdownParser } from "./processor.ts";
import { withoutMarks } from "./prose/slots.ts";

export interface MarkdownPlugins {
  /** Parses with the syntax that the remark plug-ins add. A `file` without a path is part of a comment. */
  parse(file: VFile): mdast.Root;
  remark: Step[];
  rehype: Step[];
}

/** The remark or the rehype plug-ins of one of csdoc's plug-ins. */
interface Step {
  origin: PluginOrigin;
  processor: Processor<mdast.Root>;
}

type Tree = mdast.Root | hast.Root;

/** `ownParser` is csdoc's for this kind of text. It stays as it is. */
export function attachPlugins(plugins: readonly LoadedPlugin[], ownParser: typeof markdownParser): MarkdownPlugins {
  const remark = plugins.flatMap(({ origin, remarkPlugins }) => stepsOf(origin, remarkPlugins));
  const rehype = plugins.flatMap(({ origin, rehypePlugins }) => stepsOf(origin, rehypePlugins));
  const withSyntax = remark.filter(({ processor }) => processor.data("micromarkExtensions"));
  const parserWith = (steps: Step[]) => ownParser().use(addSyntax, steps);
  const parser = parserWith(remark);

  function parse(file: VFile): mdast.Root {
    try {
      return parser.parse(file);
    } catch (error) {
      // A stack that runs out is the text's doing. Otherwise, the one to blame also fails alone.
      const failing = error instanceof RangeError ? undefined : withSyntax.find((step) => failsAlone(step, file));
      throw failing ? failureOn(file, failing, error) : error;
    }
  }

  function failsAlone(step: Step, file: VFile): boolean {
    try {
      parserWith([step]).parse(file);
      return false;
    } catch {
      return true;
    }
  }

  return { parse, remark, rehype };
}

export async function transform<Root extends Tree>(steps: readonly Step[], tree: Root, file: VFile): Promise<Root> {
  let result = tree;
  for (const step of steps) {
    const outcome = await new Promise<Outcome>((resolve) => start(step, result, file, resolve));
    result = treeOf(outcome, step, result, file);
  }
  return result;
}

/** For comments, which are rendered while a page is printed and cannot wait. */
export function transformSync<Root extends Tree>(steps: readonly Step[], tree: Root, file: VFile): Root {
  let result = tree;
  for (const step of steps) {
    let outcome: Outcome | undefined;
    start(step, result, file, (finished) => {
      outcome = finished;
    });
    if (!outcome) {
      const remedy = "Give it guidesOnly: true, or make it synchronous.";
      throw pluginError(step.origin, "is asynchronous, and comments cannot wait for it", remedy);
    }
    result = treeOf(outcome, step, result, file);
  }
  return result;
}

interface Outcome {
  error: unknown;
  tree: unknown;
}

function start({ processor }: Step, input: Tree, file: VFile, finish: (outcome: Outcome) => void): void {
  processor.run(input, file, (error, tree) => {
    finish({ error, tree });
  });
}

function treeOf<Root extends Tree>({ error, tree }: Outcome, step: Step, input: Root, file: VFile): Root {
  if (error) throw failureOn(file, step, error);
  const { type, children } = tree as Partial<Root>;
  if (type === input.type && Array.isArray(children)) return tree as Root;
  const remedy = "A transformer changes the tree in place, or returns a new root.";
  throw pluginError(step.origin, `returned something other than a tree for ${nameOf(file)}`, remedy);
}

function stepsOf(origin: PluginOrigin, list: PluggableList = []): Step[] {
  if (list.length === 0) return [];
  try {
    return [{ origin, processor: unified().use(remarkParse).use(list).freeze() }];
  } catch (error) {
    throw pluginFailure(origin, "could not be set up", error);
  }
}

/** A remark plug-in adds syntax by leaving extensions in its processor's data. This hands them to the parser. */
function addSyntax(this: Processor, steps: Step[]): undefined {
  const data = this.data();
  for (const { processor } of steps) {
    const { micromarkExtensions = [], fromMarkdownExtensions = [] } = processor.data();
    data.micromarkExtensions = [...(data.micromarkExtensions ?? []), ...micromarkExtensions];
    data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), ...fromMarkdownExtensions];
  }
}

function failureOn(file: VFile, { origin }: Step, error: unknown): Error {
  return pluginFailure(origin, `failed on ${nameOf(file)}`, error);
}

function nameOf(file: VFile): string {
  if (file.path) return displayPath(file.path, file.cwd);
  const words = withoutMarks(String(file)).trim().split(/\s+/);
  return `the comment "${words.slice(0, 8).join(" ")}${words.length > 8 ? " …" : ""}"`;
}
