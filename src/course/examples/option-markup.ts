import type { Option } from "./build-question.ts";

// An Astro component sees its children only as HTML, so each <Option> travels in a wrapper.
const WRAPPED = /<samekey-option output="([^"]*)">(.*?)<\/samekey-option>/gs;

/** In `output`, a backslash and an n stand for a line break, and two backslashes for one. */
export function wrapOption({ output, reasonHtml }: Option): string {
  const text = output.replace(/\\([n\\])/g, (_, escaped) => (escaped === "n" ? "\n" : "\\"));
  return `<samekey-option output="${encodeURIComponent(text)}">${reasonHtml}</samekey-option>`;
}

export function unwrapOptions(id: string, html: string): Option[] {
  const stray = html
    .replace(WRAPPED, "")
    .replace(/<\/?p>/g, "")
    .trim();
  if (stray !== "") {
    throw new Error(`<Predict id="${id}"> may hold only <Option> children, but has: ${stray}`);
  }
  return Array.from(html.matchAll(WRAPPED), ([, output = "", reasonHtml = ""]) => ({
    output: decodeURIComponent(output),
    reasonHtml,
  }));
}
