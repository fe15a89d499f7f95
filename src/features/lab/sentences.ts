import { type ChainItem, type Fact, itemsOf, type TreeItem } from "../../runner/report/trace.ts";
import { plural } from "../../shared/plural.ts";
import type { Frame } from "./frame.ts";
import type { Recording } from "./record-program.ts";

/** Plain text and pieces of code. The program's text is never parsed for markup. */
export type Sentence = (string | { code: string })[];

type Of<Type extends Fact["type"]> = Extract<Fact, { type: Type }>;

/** Numbers are written as they are, strings as code, and sentences are spliced in. */
function say(texts: TemplateStringsArray, ...values: (string | number | Sentence)[]): Sentence {
  return texts.flatMap((text, index): Sentence => {
    const value = values[index] ?? [];
    if (typeof value === "string") return [text, { code: value }];
    return typeof value === "number" ? [text + value] : [text, ...value];
  });
}

export function toText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === "string" ? part : part.code)).join("");
}

/** What happens in a step, with the real numbers. */
export function describeStep(frame: Frame, recording: Recording): Sentence {
  const { step, snapshot, name } = frame;
  const { fact } = step;
  if (fact.type === "finish") return describeFinish(frame, recording);
  if (fact.type === "print" || !snapshot) {
    const text = frame.printed.trimEnd().slice(0, 120);
    return text ? say`The program prints ${text}.` : ["The program prints an empty line."];
  }
  const { shape, kind, size } = snapshot;
  const items = itemsOf(shape);
  const itemWith = (id?: number): ChainItem | TreeItem | undefined =>
    items.find((item) => item.id === id);
  const item = "entryId" in fact ? itemWith(fact.entryId) : undefined;
  const stored = item?.key ?? "the entry";

  switch (fact.type) {
    case "construct":
      return name ? say`${name} is a new, empty ${[kind]}.` : [`A new, empty ${kind} is made.`];
    case "start": {
      const call = `${name ? `${name}.` : ""}${fact.operation}(${fact.operands.join(", ")})`;
      return say`${call} begins.`;
    }
    case "end":
      return say`${fact.operation} returns ${fact.result}${whyAbsent(frame, recording)}; the size is ${size}.`;
    case "throw":
      return say`${fact.operation} throws ${fact.error}.`;
    case "hash":
      if (fact.from === "method") return say`${`${fact.key}.hashCode()`} gives ${fact.hashCode}.`;
      return fact.from === "value"
        ? say`The hash code of ${fact.key} is ${fact.hashCode}.`
        : say`${fact.key} has no ${"hashCode"}, so it gets an identity hash, ${fact.hashCode}, that belongs to this object alone.`;
    case "spread":
      return fact.hash === fact.hashCode
        ? say`Spreading folds the high 16 bits into the low ones; they are all zero here, so the hash stays ${fact.hash}.`
        : say`Spreading folds the high 16 bits into the low ones: ${`${fact.hashCode} ^ (${fact.hashCode} >>> 16)`} is ${fact.hash}.`;
    case "bucket": {
      const chain = shape.type === "table" && shape.chains.find((c) => c.index === fact.index);
      const holds = chain ? `holds ${plural(chain.items.length, "entry", "entries")}` : "is empty";
      return say`With ${fact.capacity} buckets, ${`${fact.hash} & ${fact.capacity - 1}`} picks bucket ${fact.index}, which ${[holds]}.`;
    }
    case "skip":
      return say`${stored} is stored under hash ${fact.storedHash}, not ${fact.hash}, so it is skipped without a call to ${"equals"}.`;
    case "identical":
      return say`The stored hash matches and ${stored} is the very same object, so it is found without a call to ${"equals"}.`;
    case "equals":
      return say`The stored hash matches, and ${`${fact.key}.equals(${stored})`} gives ${String(fact.result)}, so ${[fact.result ? "the key is found" : "the search goes on"]}.`;
    case "compare":
      return item
        ? say`${`compare(${fact.key}, ${stored})`} gives ${fact.result}, so ${[describeTurn(fact, frame)]}.`
        : say`The tree is empty, so ${fact.key} is compared with itself, only to check that it can be ordered.`;
    case "insert":
      return item ? describeInsert(item, frame) : ["An entry is added."];
    case "replace":
      return say`The value ${fact.oldValue} is replaced by ${item?.value ?? "undefined"}, and the stored key ${stored} stays.`;
    case "remove":
      return say`${fact.key} is removed.`;
    case "clear":
      return ["Every entry is removed."];
    case "resize":
      return describeResize(fact, size);
    case "rotate":
      return say`To restore the balance the tree rotates ${[fact.direction]}: ${itemWith(fact.risenId)?.key ?? "its child"} rises and ${stored} moves down.`;
    case "recolour":
      return shape.type === "tree" && shape.root === item && fact.colour === "black"
        ? say`${stored} turns black, because the root always is.`
        : say`${stored} turns ${[fact.colour]}, as the tree repairs its balance.`;
    case "changed":
      return item ? describeChange(fact, item) : ["A key has changed."];
  }
}

const NEIGHBOUR_SEARCH = /^(lower|higher)/;

function describeTurn({ order }: Of<"compare">, { call }: Frame): string {
  if (order !== 0) return `the search goes ${order < 0 ? "left" : "right"}`;
  const neighbour = NEIGHBOUR_SEARCH.exec(call?.operation ?? "")?.[1];
  if (!neighbour) return "the tree takes them for the same key";
  return `the search passes the tie and goes ${neighbour === "lower" ? "left" : "right"}`;
}

/** A search of a table that has no buckets yet takes no steps, which needs a word. */
function whyAbsent({ step, snapshot, call }: Frame, { steps }: Recording): Sentence {
  const isInstant = steps[steps.indexOf(step) - 1]?.fact === call;
  const isSearch = /^(get|contains(Key)?$)/.test(call?.operation ?? "");
  return isInstant && isSearch && snapshot?.size === 0 ? [", as there is nothing to search"] : [];
}

function describeInsert(item: ChainItem | TreeItem, { snapshot }: Frame): Sentence {
  const { shape } = snapshot!;
  if ("hash" in item && shape.type === "table") {
    return say`Nothing matched, so ${item.key} goes into bucket ${item.hash & (shape.capacity - 1)}, with the hash ${item.hash} stored beside it.`;
  }
  const nodes = itemsOf(shape) as TreeItem[];
  const parent = nodes.find(({ left, right }) => left === item || right === item);
  if (!parent) return say`${item.key} becomes the root.`;
  return say`${item.key} is added as the ${[(item as TreeItem).colour]} ${[parent.left === item ? "left" : "right"]} child of ${parent.key}.`;
}

function describeResize({ from, to, reason }: Of<"resize">, size: number): Sentence {
  if (reason === "first-use") return say`The table makes its ${to} buckets on first use.`;
  const cause = {
    load: `A size of ${size} is over three quarters of ${from}`,
    "crowded-bucket": "One chain has become too long",
    presize: "Many entries are about to be copied in",
  }[reason];
  return say`${[cause]}, so the table doubles to ${to} buckets and places each entry by its stored hash.`;
}

function describeChange(fact: Of<"changed">, item: ChainItem | TreeItem): Sentence {
  const change =
    fact.oldKey === item.key
      ? say`Something that ${item.key} depends on has changed`
      : say`The stored key ${fact.oldKey} has become ${item.key}`;
  if (!item.stranded) {
    const state = fact.wasStranded ? "no longer stranded" : "in the same place";
    return say`${change}, and it is ${[state]}.`;
  }
  if (!("hash" in item)) {
    return say`${change}, and a search from the root no longer finds it: it is stranded.`;
  }
  return item.presentHash === undefined
    ? say`${change}, and its ${"hashCode"} now throws: it is stranded.`
    : say`${change}, and now hashes to ${item.presentHash} but is still stored under ${item.hash}: it is stranded.`;
}

function describeFinish({ snapshot, name }: Frame, { problem, cut }: Recording): Sentence {
  if (problem) return [`The program stops. ${problem}`];
  if (cut) return ["The program ends. The drawing shows the moment at which the trace was cut."];
  if (!snapshot)
    return say`The program ends without using a map or set from ${"samekey/collections"}.`;
  const stranded = itemsOf(snapshot.shape).filter((item) => item.stranded).length;
  const remark = stranded > 0 ? `, ${stranded} stranded` : "";
  return say`The program ends with ${[plural(snapshot.size, "entry", "entries")]} in ${name ?? [`the ${snapshot.kind}`]}${[remark]}.`;
}
