import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

const QUESTIONS = `[
  "aa".localeCompare("z"),
  "aa".localeCompare("z", [], { numeric: true }),
  "aa".localeCompare("z", "tlh"),
  new Intl.Collator().compare("aa", "z"),
  new (Intl.Collator().constructor)().compare("aa", "z"),
  new (class extends Intl.Collator {})().compare("aa", "z"),
  [1234.5, 1234n].toLocaleString(),
  new Date(2020, 11, 31).toLocaleDateString(),
  "I".toLocaleLowerCase(),
  new Intl.NumberFormat().resolvedOptions().locale,
  "aa".localeCompare("z", "da") + "I".toLocaleLowerCase("tr"),
]`;

function answersIn(language, isFixed) {
  const fix = `(await import("${new URL("fix-locale.ts", import.meta.url)}")).fixLocale();`;
  const script = `${isFixed ? fix : ""} console.log(JSON.stringify(${QUESTIONS}));`;
  const env = { ...process.env, LC_ALL: `${language}.UTF-8` };
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], { env }));
}

it.each(["da_DK", "tr_TR"])("answers as en-US does on a machine set to %s", (language) => {
  const american = answersIn("en_US", false);
  expect(answersIn(language, false)).not.toEqual(american);
  expect(answersIn(language, true)).toEqual(american);
});
