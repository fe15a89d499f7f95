import fc from "fast-check";

/** What the generated programs share. `note` records each event, in order. */
const PRELUDE = `
const events = [];
const note = (value) => (events.push(typeof value === "function" ? "function" : value), value);
let n = 0;
const list = [3, 1, 2];
const nothing = null;
class Base { slice() { return note("base " + this.name); } }
class Thing extends Base {
  name = "thing";
  #secret = 7;
  static count = 0;
  static { Thing.count = note(1); }
  constructor() { super(); note(new.target.name); }
  get items() { note("get items"); return list; }
  set items(value) { note("set items " + value); }
  get join() { note("get join"); return function (text) { return note(this.name + text); }; }
  slice() { return super.slice() + this.#secret; }
  keys = () => note(this.name);
  *[Symbol.iterator]() { try { yield note("first"); yield note("second"); } finally { note("closed"); } }
}
const thing = new Thing();
`;

type Code = fc.Arbitrary<string>;

/** Fills each hole of a template with generated code. */
function code(parts: TemplateStringsArray, ...holes: Code[]): Code {
  return fc.tuple(...holes).map((texts) => String.raw({ raw: parts }, ...texts));
}

const { statement } = fc.letrec<{ expression: string; statement: string }>((tie) => {
  const [e, s] = [tie("expression"), tie("statement")];
  // prettier-ignore
  const leaves = fc.constantFrom(
    "n++", "list", "thing", "nothing", "undefined", '"a,b"', "thing.items", "thing.slice()",
    "thing.keys()", "nothing?.items.slice(note(1)).length", "thing?.items?.indexOf(1)",
    "thing.missing?.(note(2))", "thing.slice?.()", "(thing.slice)()", "[...thing]", "1 .toString()",
    "eval('n + 1')", "typeof this", "new Set(list).size", "list.slice.call('xy', 1)",
  );
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthIdentifier: "expression" },
      leaves,
      code`note(${e})`,
      code`thing.join(${e})`,
      code`(${e})?.slice(${e})?.length`,
      code`(${e}).concat(${e})`,
      code`(${e}).includes(${e})`,
      code`[${e}, , ...(${e})]`,
      code`({ a: ${e}, ...(${e}) })`,
      code`Math.max(...[${e}], ${e})`,
      code`new Array(...[${e}, 1])`,
      code`(thing.items = ${e})`,
      code`((x = ${e}) => ({ x }))()`,
      code`(() => () => (${e}))()()`,
      code`(function named(...rest) { ${s} return [typeof this, arguments.length, named.length, rest]; }).call(${e}, 1)`,
      code`({ get a() { ${s} return typeof this; } }).a`,
      code`Array.from((function* () { ${s} yield ${e}; yield* list; })())`,
      code`[2, 1].sort((a, b) => (${e}, a - b))`,
      code`\`<\${${e}}>\``.map((text) => text.replaceAll("\\", "")),
    ),
    statement: fc.oneof(
      { maxDepth: 3, depthIdentifier: "statement" },
      code`note(${e});`,
      code`if (n++ % 2) for (const x of thing) { note(x); break; } else ${s}`,
      code`{ block: outer: for (let i = 0; i < 2; i++) inner: for (const j in list) { ${s} if (n++ % 3) continue outer; if (n % 2) break block; break inner; } }`.map(
        withFreshLabels,
      ),
      code`{ block: { ${s} if (n++ % 2) break block; ${s} } }`.map(withFreshLabels),
      code`{ let turns = 0; do ${s} while (++turns < 2); while (turns-- > 0); }`,
      code`{ const later = []; for (let i = 0; i < 2; i++) later.push(() => i); note(later.map((f) => f())); }`,
      code`try { ${s} throw note("thrown"); } catch { ${s} } finally { note("finally"); }`,
      code`try { ${s} } catch (error) { note(error.name); }`,
      code`note((() => { try { return ${e}; } finally { ${s} } })());`,
      code`note((() => { note(typeof f); var f = 1; function f() {} function g() { return h; } const h = ${e}; return [f, g()]; })());`,
      code`{ const [head, ...tail] = [1, 2, ${e}]; for (const [a, ...b] of [list]) note([head, tail, a, b]); }`,
      code`switch (n++ % 3) { case 0: ${s} case 1: break; default: ${s} }`,
      code`(async () => { note("a"); await (${e}); ${s} for await (const x of (async function* () { yield* list; })()) note(x); })().catch((error) => note(error.name));`,
      code`Promise.resolve().then(() => note("tick")).then(async () => note(await (${e}))).catch((error) => note(error.name));`,
    ),
  };
});

/** A label may not be nested in one of the same name. The outermost are those with no number yet. */
function withFreshLabels(text: string): string {
  return text.replace(/\b(outer|inner|block)\b/g, `$1${text.length}`);
}

/** Programs that export `events`, and mix the constructs that a meter could disturb. */
export const programs: Code = fc
  .array(statement, { minLength: 1, maxLength: 4 })
  .map((statements) =>
    statements.map((each) => `try { ${each} } catch (error) { note(error.name); }`),
  )
  .map((statements) => `${PRELUDE}${statements.join("\n")}\nexport { events };`);
