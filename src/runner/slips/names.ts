// Names that are missing, misspelt or out of reach.
import { distance } from "fastest-levenshtein";
import { COLLECTIONS_EXPORTS } from "../report/missing-import.ts";
import { type Evidence, lineAt, locationOf, type Slip, word } from "./evidence.ts";
import { javaMethod, javaName } from "./java.ts";

const HOST_GLOBALS =
  /^(fetch|window|document|self|process|Buffer|crypto|localStorage|indexedDB|postMessage|importScripts|XMLHttpRequest|WebSocket|URL\w*)$/;

/** Methods of the language and of the collections that people misspell. */
// prettier-ignore
const COMMON_METHODS = [
  "hashCode", "equals", "compareTo", "toString", "containsKey", "containsValue", "contains",
  "computeIfAbsent", "putIfAbsent", "getOrDefault", "charCodeAt", "codePointAt", "toLowerCase",
  "toUpperCase", "localeCompare", "startsWith", "endsWith", "includes", "indexOf", "lastIndexOf",
  "findIndex", "forEach", "toSorted", "isArray", "isNaN", "hasOwn", "stringify", "imul",
];

const MEMBER =
  /(?<=(?:^|[{};])\s*(?:(?:public|private|protected|static|readonly|override|async|get|\*)\s*\b\s*)*)#?[A-Za-z_$][\w$]*(?=\s*[(<]|\s*=\s*\()/gm;
const KEYWORD = /^(if|for|while|switch|catch|return|function|super|constructor)$/;

export function undefinedName(evidence: Evidence): Slip | undefined {
  const { code, suite, message, location } = evidence;
  const found = /ReferenceError: (?:([\w$]+) is not defined|Can't find variable: ([\w$]+))/.exec(
    message,
  );
  const name = found?.[1] ?? found?.[2];
  if (name === undefined) return undefined;
  const slip = (text: string): Slip => ({ message: text, location });

  if (COLLECTIONS_EXPORTS.includes(name)) {
    return slip(
      suite.imports.includes("samekey/collections")
        ? `\`${name}\` is not imported. Add this line at the top: import { ${name} } from "samekey/collections";`
        : `\`${name}\` is from samekey/collections, which this exercise does not allow.`,
    );
  }
  const member = [`#${name}`, name].find((each) => isMember(each, code));
  if (member && /\bclass\b/.test(code)) {
    return slip(
      `\`${name}\` needs \`this.\` before it. A class reaches its own members as \`this.${member}\`.`,
    );
  }
  if (HOST_GLOBALS.test(name)) {
    return slip(
      `${name} is not defined. An answer has the language and a console, but none of a browser's or Node's interfaces.`,
    );
  }
  return javaName(name, evidence);
}

function isMember(name: string, code: string): boolean {
  const modifier = "(public|private|protected|readonly|get)\\s+";
  const declaration = `(\\bthis\\.|\\b${modifier})${word(name)}|^\\s*${word(name)}\\s*(\\([^;]*\\)[^;=]*\\{|:[^,;]*[;=])`;
  return new RegExp(name.startsWith("#") ? word(name) : declaration, "m").test(code);
}

export function missingMethod(evidence: Evidence): Slip | undefined {
  const { code, message, location } = evidence;
  const called = /TypeError: (\S+)\.([\w$]+) is not a function/.exec(message);
  const wanted =
    called?.[2] ??
    /^There is no method named (\w+)|^\w+\.(\w+) gave undefined;/
      .exec(message)
      ?.slice(1)
      .find(Boolean);
  if (wanted === undefined) return undefined;
  const declared = (code.match(MEMBER) ?? []).filter((name) => !KEYWORD.test(name));

  // An error has a place only if it was the answer that made the call.
  if (called && location) {
    const meant = [...declared, ...COMMON_METHODS].find((name) => isSlipOf(wanted, name));
    const isKnown = declared.includes(wanted) || COMMON_METHODS.includes(wanted);
    const slip = javaMethod(called[1]!, wanted, evidence);
    if (slip || isKnown || !meant) return slip;
    return { message: `\`${wanted}\` should be \`${meant}\`.`, location };
  }
  if (declared.includes(wanted)) return undefined;
  // A name that the answer itself uses elsewhere is a helper, not a misspelling.
  const misspelt = declared.find(
    (name) =>
      isSlipOf(name, wanted) &&
      (name.toLowerCase() === wanted.toLowerCase() ||
        code.split(new RegExp(word(name))).length === 2),
  );
  if (!misspelt) return undefined;
  return {
    message: `\`${misspelt}\` should be \`${wanted}\`. The tests look for that exact name.`,
    location: locationOf(code, new RegExp(`(?<!\\.)${word(misspelt)}`)),
  };
}

function isSlipOf(written: string, meant: string): boolean {
  const [a, b] = [written, meant].map((name) => name.toLowerCase().replaceAll("_", "")) as [
    string,
    string,
  ];
  const isReordered = [...a].sort().join() === [...b].sort().join();
  const allowed = b.length < 4 ? 0 : isReordered || b.length > 8 ? 2 : 1;
  return written !== meant && !written.startsWith("#") && distance(a, b) <= allowed;
}

const FROZEN = /read.only|not extensible|redefine|non-configurable|Cannot delete/i;
const PATCH =
  /\b[A-Z]\w*\.prototype\b|\bglobalThis\b|\bdelete\b[^;]*\b[A-Z]\w*\.|\b(Object|Math|Array|Number|String|JSON|Reflect|console)( as \w+\))?\.\w+\s*=[^=]/;

/** The same error from any other line means that the answer changed something else that is frozen. */
export function patchedBuiltIn({ code, message, location }: Evidence): Slip | undefined {
  if (!FROZEN.test(message) || !PATCH.test(lineAt(code, location))) return undefined;
  return {
    message: `${message.replace(/\.?$/, ".")} JavaScript's built-ins are frozen here, so write a function instead of patching one.`,
    location,
  };
}
