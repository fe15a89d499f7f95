import { type Evidence, lineAt, locationOf, type Slip, word } from "./evidence.ts";

const PRIMER = { title: "TypeScript for Java programmers", path: "reference/typescript/" };

const TYPE =
  "(?:int|long|double|float|char|byte|short|boolean|void|[A-Z]\\w*(?:<[\\w\\s,<>?]*>)?)(?:\\[\\])*";

/** Lines that are Java and cannot be TypeScript, with what to write instead. */
const SYNTAX: [RegExp, string][] = [
  [
    /^\s*public\s+(final\s+|abstract\s+)?(class|record|interface|enum)\b/,
    "Write `export class`, not `public class`.",
  ],
  [/^\s*(import\s+(static\s+)?javax?\.|package\s+[\w.]+;)/, "There are no Java packages here."],
  [/^\s*@Override\b/, "Delete `@Override`."],
  [
    new RegExp(`\\binstanceof\\s+[A-Z]\\w*\\s+(?!as\\b)[a-z]\\w*`),
    "`instanceof` takes no variable: after it, the same name has the narrower type.",
  ],
  [/\bfor\s*\([^;()]*\w\s+\w+\s*:[^;]*\)/, "Loop with `for (const item of items)`."],
  [
    new RegExp(
      `(^|[(,;{])\\s*((public|private|protected|static|final)\\s+)*${TYPE}\\s+(?!(as|in|of|extends|implements|instanceof)\\b)[a-z]\\w*\\s*[=;,()]`,
    ),
    "A type goes after its name, as in `let count: number = 0` and `equals(other: unknown): boolean`.",
  ],
  [
    /[=(]\s*\((int|long|double|[A-Z]\w*)\)\s*[\w(]/,
    "A cast is written `value as Type`, and `| 0` makes an int.",
  ],
  [/[\w)]\s*->\s*[\w({]|\w::\w/, "A lambda is written `(a, b) => …`."],
  [/\b\d+L\b/, "There is no `long`. A bigint is written `1n`."],
];

const FROM_COLLECTIONS = 'from "samekey/collections"';

const NAMES: Record<string, string> = {
  Override: "Delete `@Override`.",
  System: "Print with `console.log(…)`.",
  Objects: `Compare with \`===\` or \`areEqual\`, and hash with \`hashList([a, b])\`. Both functions are ${FROM_COLLECTIONS}, where a task allows it.`,
  Arrays: "An array has its own methods, such as `every`, `toSorted` and `slice`.",
  Collections: "An array has its own methods, such as `toSorted` and `toReversed`.",
  List: "Use an array: `[a, b]`.",
  LinkedList: "Use an array.",
  ArrayDeque: "Use an array.",
  LinkedHashMap: "JavaScript's own `Map` keeps insertion order.",
  Integer:
    "Every number is a `number`. `x | 0` makes an int32, and `Math.sign(a - b)` compares two.",
  Long: "Use a `number`, or a `bigint` beyond 2⁵³.",
  Double: "Every number is a `number`, and `Object.is` compares two as `Double.equals` does.",
  Character: "A character is a string of length 1, and `charCodeAt` gives its code.",
  StringBuilder: "Join strings with `+`.",
  Comparator: `A comparator is a function of two values. \`comparing\` is ${FROM_COLLECTIONS}, where a task allows it.`,
};

const METHODS: Record<string, string> = {
  length: "`length` is a property: leave out the brackets.",
  size: "`size`, or an array's `length`, is a property: leave out the brackets.",
  isEmpty: "Compare `length` or `size` with 0.",
  getClass: "Test with `instanceof`.",
  equalsIgnoreCase: "Compare `toLowerCase()` of both with `===`.",
  containsKey: "JavaScript's own `Map` has `has`.",
  put: "JavaScript's own `Map` has `set`.",
  getOrDefault: "With JavaScript's own `Map`, write `map.get(key) ?? fallback`.",
  contains: "Strings and arrays have `includes`, and JavaScript's own `Set` has `has`.",
  toCharArray: "Write `[...text]`.",
};

/** Methods that every Java object has, but not JavaScript's strings, numbers and arrays. */
const OBJECT_METHODS: Record<string, string> = {
  equals: "Compare strings and numbers with `===`.",
  hashCode: `\`hashString\` and \`hashOf\` are ${FROM_COLLECTIONS}, where a task allows it.`,
  compareTo: "Compare strings and numbers with `<` and `>`.",
};

const lookUp = (table: Record<string, string>, name: string): string | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

export function javaSyntax({ code, location }: Evidence): Slip | undefined {
  const advice = SYNTAX.find(([pattern]) => pattern.test(lineAt(code, location)))?.[1];
  if (!advice) return undefined;
  return { message: `This is Java, and answers are TypeScript. ${advice}`, location, help: PRIMER };
}

export function javaName(name: string, { code, location }: Evidence): Slip | undefined {
  const advice =
    lookUp(NAMES, name) ?? (/^[A-Z]\w+Exception$/.test(name) && "Throw `new Error(…)`.");
  if (!advice) return undefined;
  return {
    message: `\`${name}\` is Java, and answers are TypeScript. ${advice}`,
    location: name === "Override" ? locationOf(code, new RegExp(`@${word(name)}`)) : location,
    help: PRIMER,
  };
}

/** `receiver` is the code before the dot. An argument without `equals` may just be a stranger. */
export function javaMethod(
  receiver: string,
  name: string,
  { location }: Evidence,
): Slip | undefined {
  const isField = /^this\.#?\w+/.test(receiver);
  const advice = lookUp(METHODS, name) ?? (isField && lookUp(OBJECT_METHODS, name));
  if (!advice || receiver === "this") return undefined;
  return {
    message: `\`${receiver}\` has no method \`${name}\`, as it would in Java. ${advice}`,
    location,
    help: PRIMER,
  };
}
