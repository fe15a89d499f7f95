import { sameData, toCode } from "samekey/laws";
import { keyOf } from "../../exercises/composite-key/solution.ts";

const clash = (a: string[], b: string[]): boolean => keyOf([...a]) === keyOf([...b]);

export function explainClash([a, b]: [string[], string[]]): string | undefined {
  if (clash(["a"], ["b"])) return undefined;
  const filled = (parts: string[]): string[] => parts.filter((part) => part !== "");
  if (a.length !== b.length && sameData(filled(a), filled(b)))
    return "An empty part makes no difference to this key.";
  if (sameData(a.toSorted(), b.toSorted()) && clash(["a", "b"], ["b", "a"]))
    return "The key loses the order of the parts.";
  if (a.length === 1 && b.length === 1) {
    return [a, b].every(([part]) => !part.isWellFormed() || part.includes("\ufffd"))
      ? "Half of a surrogate pair does not survive in the key. Encoding as UTF-8 turns each one into U+FFFD."
      : undefined;
  }
  // Parts that are told apart one at a time, and shown in the key, are lost only in the joining.
  const parts = [...new Set([...a, ...b])];
  const areToldApart = new Set(parts.map((part) => keyOf([part]))).size === parts.length;
  const plain = keyOf(["jqx", "qzj"]);
  return areToldApart &&
    /jqx[^]*qzj/.test(plain) &&
    Math.max(a.length, b.length) <= 3 &&
    !sameData(a.slice(0, 1), b.slice(0, 1))
    ? `The key does not show where a part ends. ["jqx", "qzj"] gives ${toCode(plain)}, and a part can hold any of those characters.`
    : undefined;
}

export function explainUnsteady([parts]: [string[], string[]]): string | undefined {
  return clash(parts, parts)
    ? undefined
    : "Two copies of one list get different keys, even with no call between them.";
}

export function explainStale(parts: string[]): string | undefined {
  const before = keyOf(parts);
  parts.push("b");
  return keyOf(parts) === before && keyOf([...parts]) !== before
    ? "An array keeps its old key after it has changed."
    : undefined;
}

export function explainChange([parts]: [string[]]): string | undefined {
  const sorted = parts.toSorted();
  const other = ["b", "c", "a"];
  keyOf(parts);
  keyOf(other);
  return sameData(parts, sorted) && sameData(other, ["a", "b", "c"])
    ? "The caller's array is left sorted. `sort` works in place."
    : undefined;
}
