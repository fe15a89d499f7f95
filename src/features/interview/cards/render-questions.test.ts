import { expect, it } from "vitest";
import { readBugs, readCards } from "../../../course/read-questions.ts";
import { readExample } from "../../../course/examples/example-files.ts";
import { renderBug } from "./render-bug.ts";
import { renderCard } from "./render-card.ts";

const textOf = (html) =>
  html
    .replace(/<[^>]+>/g, "")
    .replace(/&#x(\w+);/g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)));

it("renders a question inline, and escapes its code", () => {
  const card = renderCard({ ...readCards()[0], question: "Is `List<T>` a key's type?" });
  expect(card.questionHtml).toBe("Is <code>List&lt;T&gt;</code> a key’s type?");
});

it.each(readBugs())(
  "numbers the lines of $id, and quotes its recording",
  async (bug) => {
    const { code, faultyLines, promptHtml } = await renderBug(bug);
    for (const { language, source, output } of readExample(`bugs/${bug.id}`)) {
      const lines = code[language].map(textOf);
      expect(lines).toEqual(source.trimEnd().split("\n"));
      expect(faultyLines[language].map((n) => lines[n - 1].trim())).toEqual(
        bug.faultyLines[language],
      );
      expect(promptHtml).toContain(`<code>${output}\n</code>`);
    }
  },
  60_000,
);

it("refuses programs that no longer fit their question", async () => {
  const bug = readBugs()[0];
  const [typescript, java] = readExample(`bugs/${bug.id}`);
  const render = (change) => renderBug(bug, [typescript, { ...java, ...change }]);
  await expect(renderBug(bug, [typescript])).rejects.toThrow(bug.path);
  await expect(render({ output: "other" })).rejects.toThrow("print the same");
  await expect(render({ source: "" })).rejects.toThrow("exactly one line");
  await expect(render({ source: java.source.repeat(2) })).rejects.toThrow("exactly one line");
});
