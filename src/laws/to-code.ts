import { isPlainObject } from "./plain-data.ts";

/** Returns the code for an object or function that already has some, such as a variable's name. */
export type Namer = (value: object) => string | undefined;

export const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

const MAX_DEPTH = 300;

/** Writes a value as an expression that builds it. Class instances are only described. */
export function toCode(value: unknown, nameOf: Namer = () => undefined): string {
  const ancestors: object[] = [];

  function write(item: unknown): string {
    if (typeof item === "string") return stringLiteral(item);
    if (typeof item === "bigint") return `${item}n`;
    if (typeof item === "symbol") return `Symbol(${stringLiteral(item.description ?? "")})`;
    if (Object.is(item, -0)) return "-0";
    if (item === null || (typeof item !== "object" && typeof item !== "function")) {
      return String(item);
    }
    const name = nameOf(item);
    if (name !== undefined) return name;
    if (ancestors.includes(item)) return "[circular]";
    if (ancestors.length >= MAX_DEPTH) return "[too deep]";
    ancestors.push(item);
    const code = writeObject(item);
    ancestors.pop();
    return code;
  }

  function writeObject(item: object): string {
    const list = (items: Iterable<unknown>): string => `[${Array.from(items, write).join(", ")}]`;
    if (typeof item === "function") return item.name ? `[function ${item.name}]` : "[a function]";
    if (Array.isArray(item)) return list(item);
    if (item instanceof Uint8Array) return `new Uint8Array(${list(item)})`;
    if (item instanceof Map) return `new Map(${item.size > 0 ? list(item) : ""})`;
    if (item instanceof Set) return `new Set(${item.size > 0 ? list(item) : ""})`;
    if (item instanceof Date) return `new Date(${item.getTime()})`;
    if (item instanceof RegExp) return String(item);
    if (item instanceof Error) return `new ${item.name}(${stringLiteral(item.message)})`;

    // An instance that describes itself, as the collections do, may have no visible fields.
    if (!isPlainObject(item) && item.toString !== Object.prototype.toString) return String(item);

    const fields = Object.entries(item).map(([key, field]) => `${keyCode(key)}: ${write(field)}`);
    if (Object.getPrototypeOf(item) === null) fields.unshift("__proto__: null");
    const body = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
    return isPlainObject(item) ? body : `${item.constructor?.name ?? "Object"} ${body}`;
  }

  try {
    return write(value);
  } catch {
    return "[a value that throws when it is read]";
  }
}

function keyCode(key: string): string {
  // Written plainly, this key would set the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return IDENTIFIER.test(key) ? key : stringLiteral(key);
}

/** Escapes what a reader could not see or tell apart: controls, odd spaces, combining marks. */
function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(/(?! )[\p{C}\p{Z}\p{M}]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
  });
}

export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

/** One line for anything that can be thrown. */
export function describeThrown(thrown: unknown): string {
  try {
    const text = thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : toCode(thrown);
    return shorten(text.replace(/\s+/g, " "), 300);
  } catch {
    return "a value that cannot be read";
  }
}
