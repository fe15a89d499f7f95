import type { AnyNode, Program } from "acorn";
import { fullAncestor } from "acorn-walk";
import type { Literals } from "../../laws/host.ts";

type Constant = number | string;

/** Each one costs a law some extra trials. */
const MAX_OF_A_KIND = 10;
const MAX_TEXT_LENGTH = 64;
/** Every generator tries these anyway. */
const COMMONPLACE: Constant[] = [0, 1, -1, 2, "", NaN, Infinity, -Infinity];

/** A narrow array is a limit too: the first number that it cannot hold. */
const CAPACITIES = new Map([
  ["Int8Array", 2 ** 7],
  ["Uint8Array", 2 ** 8],
  ["Int16Array", 2 ** 15],
  ["Uint16Array", 2 ** 16],
]);

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a * 2 ** b,
};

/** The numbers and strings that compiled code chose, with sums such as `1e9 + 7` worked out. */
export function collectLiterals(program: Program): Literals {
  const values = new Map<AnyNode, Constant>();
  const named = new Map<string, Constant>();
  const chosen = new Map<AnyNode, Constant>();

  for (const statement of program.body.filter((each) => !isCompilerHelper(each))) {
    // Children come before their parents.
    fullAncestor(statement, (node, _, ancestors) => {
      if (node.type === "VariableDeclaration" && node.kind !== "let") {
        for (const { id, init } of node.declarations) {
          const value = init && values.get(init);
          if (id.type === "Identifier" && value != null) named.set(id.name, value);
        }
      }
      const value = fold(node, (part) => values.get(part), named);
      if (value === undefined) return;
      values.set(node, value);
      if (ancestors.some(isForPeople)) return;
      for (const part of partsOf(node)) chosen.delete(part);
      const parent = ancestors.at(-2);
      const shift = parent?.type === "BinaryExpression" && parent.right === node && parent.operator;
      if (shift === "<<") chosen.set(node, 2 ** Number(value));
      else if (shift !== ">>" && shift !== ">>>") chosen.set(node, value);
    });
  }

  const all = [...new Set(chosen.values())].filter((value) => !COMMONPLACE.includes(value));
  const strings = all.filter((value) => typeof value === "string");
  return {
    numbers: all.filter((value) => typeof value === "number").slice(0, MAX_OF_A_KIND),
    strings: strings.filter(({ length }) => length <= MAX_TEXT_LENGTH).slice(0, MAX_OF_A_KIND),
  };
}

function fold(
  node: AnyNode,
  valueOf: (part: AnyNode) => Constant | undefined,
  named: Map<string, Constant>,
): Constant | undefined {
  if (node.type === "Identifier") return named.get(node.name) ?? CAPACITIES.get(node.name);
  if (node.type === "TemplateElement") return node.value.cooked ?? undefined;
  if (node.type === "Literal") {
    if (typeof node.value === "string") return node.value;
    return /number|bigint/.test(typeof node.value) ? Number(node.value) : undefined;
  }
  const parts = partsOf(node).map(valueOf);
  const [a, b] = parts;
  if (a === undefined || parts.includes(undefined)) return undefined;
  if (node.type === "UnaryExpression") return node.operator === "-" ? -a : undefined;
  if (node.type === "BinaryExpression") {
    if (typeof a === "number" && typeof b === "number") return OPERATORS[node.operator]?.(a, b);
    return node.operator === "+" ? `${a}${b}` : undefined;
  }
  if (node.type !== "CallExpression") return a;
  const method = nameOf(node.callee);
  if (method === "BigInt") return Number(a);
  if (method === "pow") return Number(a) ** Number(b);
  const isCharacter = /^fromC(harCode|odePoint)$/.test(method) && Number(a) >>> 0 === a;
  return isCharacter && a <= 0x10ffff ? String.fromCodePoint(a) : undefined;
}

function partsOf(node: AnyNode): AnyNode[] {
  if (node.type === "ParenthesizedExpression") return [node.expression];
  if (node.type === "UnaryExpression") return [node.argument];
  if (node.type === "BinaryExpression") return [node.left, node.right];
  const isFolded =
    node.type === "CallExpression" &&
    /^(BigInt|pow|fromCharCode|fromCodePoint)$/.test(nameOf(node.callee));
  return isFolded ? node.arguments : [];
}

function nameOf(node: AnyNode): string {
  if (node.type === "MemberExpression") return nameOf(node.property);
  return node.type === "Identifier" ? node.name : "";
}

/** Messages, logs, module names and the names of types, which no input is compared with. */
function isForPeople(node: AnyNode): boolean {
  if (node.type === "ThrowStatement") return true;
  if (node.type === "ExpressionStatement") return node.directive !== undefined;
  if (node.type === "BinaryExpression") {
    const isTypeOf = node.left.type === "UnaryExpression" && node.left.operator === "typeof";
    return isTypeOf && node.right.type === "Literal" && /^[!=]==?$/.test(node.operator);
  }
  if (node.type !== "CallExpression") return false;
  const { callee } = node;
  return callee.type === "MemberExpression"
    ? nameOf(callee.object) === "console"
    : nameOf(callee) === "require";
}

function isCompilerHelper(node: AnyNode): boolean {
  return (
    node.type === "VariableDeclaration" &&
    node.kind === "var" &&
    node.declarations.every(({ id }) => /^__[a-z]/.test(nameOf(id)))
  );
}
