// The slips that matter in hashing code, and that Stryker does not make.
import ts from "typescript";

/** Replaces the source from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  replacement: string;
  /** The replacement can bind more loosely than what it replaces. */
  needsBrackets: boolean;
}

const EXCHANGES: Partial<Record<string, string[]>> = {
  "&": ["|"],
  "|": ["&", "^"],
  "^": ["|", "&"],
  "<<": [">>>"],
  ">>": [">>>", "<<"],
  ">>>": [">>", "<<"],
  "&=": ["|="],
  "|=": ["&=", "^="],
  "^=": ["|=", "&="],
  "<<=": [">>>="],
  ">>=": [">>>=", "<<="],
  ">>>=": [">>=", "<<="],
  "??": ["||"],
  "??=": ["||="],
};

function operand(node: ts.Expression): string {
  const isLoose = ts.isBinaryExpression(node) || ts.isConditionalExpression(node);
  return isLoose ? `(${node.getText()})` : node.getText();
}

function binaryChanges({ left, operatorToken, right }: ts.BinaryExpression): string[] {
  const operator = operatorToken.getText();
  if (right.getText() === "0" && (operator === "|" || operator === ">>>")) {
    return [left.getText(), `${operand(left)} ${operator === "|" ? ">>>" : "|"} 0`];
  }
  return (EXCHANGES[operator] ?? []).map((other) => `${operand(left)} ${other} ${operand(right)}`);
}

function callChanges({ expression: callee, arguments: args }: ts.CallExpression): string[] {
  if (!ts.isPropertyAccessExpression(callee)) return [];
  const [receiver, method] = [callee.expression.getText(), callee.name.text];
  if (callee.getText() === "Math.imul") return [args.map(operand).join(" * ")];
  if (method === "equals" && args.length === 1 && args[0])
    return [`${receiver} === ${operand(args[0])}`];
  if (method === "slice" && args.length === 0) return [receiver];
  const inPlace = { toSorted: "sort", toReversed: "reverse" };
  if (method !== "toSorted" && method !== "toReversed") return [];
  return [`${receiver}.${inPlace[method]}(${args.map((arg) => arg.getText()).join(", ")})`];
}

function changesOf(node: ts.Node): string[] {
  if (ts.isNumericLiteral(node)) return [1, -1].map((step) => `${Number(node.text) + step}`);
  if (ts.isBigIntLiteral(node)) {
    return [1n, -1n].map((step) => `${BigInt(node.text.slice(0, -1)) + step}n`);
  }
  if (ts.isBinaryExpression(node)) return binaryChanges(node);
  if (ts.isCallExpression(node)) return callChanges(node);
  if (ts.isExpressionStatement(node)) return [";"];
  if (ts.isArrayLiteralExpression(node) && node.elements.length === 1) {
    const [only] = node.elements;
    if (only && ts.isSpreadElement(only)) return [only.expression.getText()];
  }
  return [];
}

export function hashingEdits(source: string): Edit[] {
  const file = ts.createSourceFile("solution.ts", source, ts.ScriptTarget.Latest, true);
  const edits: Edit[] = [];
  function visit(node: ts.Node): void {
    // Types do not run, but the class after `extends` does.
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    const needsBrackets = !ts.isStatement(node);
    for (const replacement of changesOf(node)) {
      edits.push({ start: node.getStart(), end: node.getEnd(), replacement, needsBrackets });
    }
    ts.forEachChild(node, visit);
  }
  visit(file);
  return edits;
}
