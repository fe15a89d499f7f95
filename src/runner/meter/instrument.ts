import { type AnyNode, type Function as FunctionNode, type Node, parse } from "acorn";
import { base, recursive, type RecursiveVisitors } from "acorn-walk";
import { applyEdits, type Edit, type Shift } from "./apply-edits.ts";
import { collectLiterals } from "./collect-literals.ts";
import { LENGTHY_METHODS, METER_VARIABLE, type Metering, type Site } from "./metering.ts";

export interface Instrumented {
  code: string;
  metering: Metering;
  shifts: Shift[];
}

/** Weights keep a step's time and memory alike, whatever a loop holds. */
const CALL_WEIGHT = 1;
const ALLOCATION_WEIGHT = 3;
const PAUSE_WEIGHT = 30;
/** A long body is mostly branches that one turn does not take. */
const MAX_WEIGHT = 40;

const LOOP = /^(While|DoWhile|For|ForIn|ForOf)Statement$/;
const ASYNCHRONY = /\b(async|Promise|setTimeout|setInterval|queueMicrotask)\b|\.then\(/;
const COPYING_CLASS = /^(Map|Set|\w+\d+Array)$/;

/**
 * Makes compiled code count its steps. Optional chains must have been lowered, since wrapping a
 * link would end the chain there. Throws a SyntaxError for code that does not parse.
 */
export function instrument(code: string): Instrumented {
  const program = parse(code, {
    ecmaVersion: "latest",
    sourceType: "commonjs",
    preserveParens: true,
  });
  let variable = METER_VARIABLE;
  while (code.includes(variable)) variable += "_";
  const writer = new MeterWriter(code, variable);
  recursive(program, undefined, writer.visitors());
  const metering = {
    variable,
    sites: writer.sites,
    isAsynchronous: ASYNCHRONY.test(code),
    literals: collectLiterals(program),
  };
  return { ...applyEdits(code, writer.edits), metering };
}

function waits(callee: AnyNode): boolean {
  const named = callee.type === "MemberExpression" ? callee.property : callee;
  return (
    named.type === "Identifier" &&
    /^(then|catch|finally|setTimeout|queueMicrotask)$/.test(named.name)
  );
}

type Visit = (node: AnyNode, state: undefined) => void;
type Visitor = (node: AnyNode, state: undefined, visit: Visit) => void;

/** Walks the code in order, so that edits at one place nest as their nodes do. */
class MeterWriter {
  readonly edits: Edit[] = [];
  readonly sites: Site[] = [];
  readonly #code: string;
  readonly #meter: string;
  /** The innermost loop or function. */
  #current: Site | undefined;
  /** The outermost label of each labelled statement. */
  readonly #labels = new Map<Node, Node>();
  /** The sites of the loops whose bodies are yet to be visited. */
  readonly #bodies = new Map<Node, number>();

  constructor(code: string, meter: string) {
    this.#code = code;
    this.#meter = meter;
  }

  visitors(): RecursiveVisitors<undefined> {
    const entries = Object.entries(base as Record<string, Visitor>);
    const visitors = entries.map(([type, visitChildren]): [string, Visitor] => [
      type,
      (node, state, visit) => {
        const children = (): void => visitChildren(node, state, visit);
        if (type === "Statement") this.#statement(node, children);
        else if (type === "Function") this.#function(node as FunctionNode, visit);
        else if (type === node.type) this.#node(node, children, visit);
        else children();
      },
    ]);
    return Object.fromEntries(visitors);
  }

  #statement(node: Node, children: () => void): void {
    const loop = this.#bodies.get(node);
    if (loop === undefined) children();
    else this.#wrap(node, `{${this.#meter}.turn(${loop});`, "}", children);
  }

  #node(node: AnyNode, children: () => void, visit: Visit): void {
    if (LOOP.test(node.type)) return this.#loop(node as Node & { body: Node }, children);
    switch (node.type) {
      case "LabeledStatement":
        this.#labels.set(node.body, this.#labels.get(node) ?? node);
        return children();
      case "AwaitExpression":
      case "YieldExpression":
        this.#weigh(PAUSE_WEIGHT);
        return children();
      case "CatchClause":
        this.#insert(node.body.start + 1, `${this.#meter}.caught();`);
        return children();
      case "CallExpression":
        this.#weigh(waits(node.callee) ? PAUSE_WEIGHT : CALL_WEIGHT);
        this.#callee(node.callee, visit);
        return this.#arguments(node.arguments, visit);
      case "NewExpression": {
        this.#weigh(ALLOCATION_WEIGHT);
        const { callee, arguments: args } = node;
        const copies = callee.type === "Identifier" && COPYING_CLASS.test(callee.name);
        return this.#copiedIf(copies && args.length > 0, node, () => {
          visit(callee, undefined);
          this.#arguments(args, visit);
        });
      }
      case "ArrayExpression":
      case "ObjectExpression": {
        this.#weigh(ALLOCATION_WEIGHT);
        const parts = node.type === "ArrayExpression" ? node.elements : node.properties;
        const spreads = parts.some((part) => part?.type === "SpreadElement");
        return this.#copiedIf(spreads, node, children);
      }
      case "VariableDeclarator": {
        children();
        const rest = node.id.type === "ArrayPattern" && node.init && node.id.elements.at(-1);
        if (rest && rest.type === "RestElement" && rest.argument.type === "Identifier") {
          this.#insert(node.end, `, {} = ${this.#meter}.copied(${rest.argument.name})`);
        }
        return;
      }
      default:
        return children();
    }
  }

  #loop(node: Node & { body: Node }, children: () => void): void {
    // A label must stay on its loop, for `continue` to find it.
    const { start } = this.#labels.get(node) ?? node;
    const site = this.#addSite(node.start);
    this.#bodies.set(node.body, site);
    this.edits.splice(-1, 0, { start, end: start, text: `{${this.#meter}.loop(${site});` });
    this.#within(site, children);
    this.#insert(node.end, "}");
  }

  #function(node: FunctionNode, visit: Visit): void {
    const { params, body } = node;
    for (const param of params) visit(param, undefined);
    const isBlock = body.type === "BlockStatement";
    const [start, end] = isBlock ? [body.start + 1, body.end - 1] : [body.start, body.end];
    const site = this.#addSite(start);
    // A function that can pause has no one depth.
    const tracksDepth = !node.async && !node.generator && !this.#redeclaresFunction(body);
    const [before, after] = tracksDepth
      ? [`${this.#meter}.enter(${site});try{`, `}finally{${this.#meter}.leave()}`]
      : [`${this.#meter}.enterPausable(${site});`, ""];
    this.#insert(start, isBlock ? before : `{${before}return `);
    this.#within(site, () => visit(body, undefined));
    this.#insert(end, isBlock ? after : `${after}}`);
  }

  /** A function's own body may declare one name twice, but the block of a `try` may not. */
  #redeclaresFunction(body: AnyNode): boolean {
    if (body.type !== "BlockStatement") return false;
    const names = body.body.flatMap((each) =>
      each.type === "FunctionDeclaration" ? [each.id.name] : [],
    );
    if (names.length === 0) return false;
    const variables = this.#code.slice(body.start, body.end).match(/\bvar\b[^;]*/g) ?? [];
    const words = new Set(variables.flatMap((text) => text.split(/[^\p{ID_Continue}$]+/u)));
    return new Set(names).size < names.length || names.some((name) => words.has(name));
  }

  #callee(callee: AnyNode, visit: Visit): void {
    if (callee.type === "Identifier" && callee.name === "eval") {
      // Evaluated code sees the variables around it, so the meter's is hidden behind a parameter.
      return this.#wrap(callee, `((${this.#meter}) => `, `(${this.#meter}))`, () => {});
    }
    const isMethod =
      callee.type === "MemberExpression" && !callee.computed && callee.object.type !== "Super";
    const property = isMethod && callee.property.type === "Identifier" && callee.property.name;
    const name = LENGTHY_METHODS.find((each) => each === property);
    if (!isMethod || !name) return visit(callee, undefined);
    const code = this.#code.slice(Math.max(callee.start, callee.end - 80), callee.end);
    const site = this.#addSite(callee.start, { name, code });
    this.#insert(callee.start, `${this.#meter}.method(`);
    visit(callee.object, undefined);
    this.edits.push({ start: callee.object.end, end: callee.end, text: `, ${site})` });
  }

  #arguments(args: AnyNode[], visit: Visit): void {
    for (const arg of args) {
      const children = (): void => visit(arg, undefined);
      if (arg.type !== "SpreadElement") children();
      else this.#wrap(arg, `...${this.#meter}.copied([`, "])", children);
    }
  }

  #copiedIf(isCopy: boolean, node: Node, children: () => void): void {
    if (isCopy) this.#wrap(node, `(${this.#meter}.copied(`, "))", children);
    else children();
  }

  #addSite(start: number, call?: Site["call"]): number {
    const site: Site = { location: { line: 1, column: 1 }, weight: 1, call };
    this.edits.push({ start, end: start, text: "", onPlaced: (at) => void (site.location = at) });
    return this.sites.push(site) - 1;
  }

  #within(site: number, children: () => void): void {
    const outer = this.#current;
    this.#current = this.sites[site];
    children();
    this.#current = outer;
  }

  #weigh(weight: number): void {
    if (this.#current) this.#current.weight = Math.min(this.#current.weight + weight, MAX_WEIGHT);
  }

  #wrap({ start, end }: Node, before: string, after: string, children: () => void): void {
    this.#insert(start, before);
    children();
    this.#insert(end, after);
  }

  #insert(at: number, text: string): void {
    this.edits.push({ start: at, end: at, text });
  }
}
