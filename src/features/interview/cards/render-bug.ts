import { codeToHtml, createCssVariablesTheme } from "shiki";
import type { BugSource } from "../../../course/question-schemas.ts";
import type { Located } from "../../../course/read-questions.ts";
import { readExample, type Version } from "../../../course/examples/example-files.ts";
import type { BugLanguage, BugQuestion } from "./questions.ts";
import { renderMarkdown } from "./render-card.ts";

// The colours are in src/styles/code.css.
const theme = createCssVariablesTheme({ variablePrefix: "--astro-code-" });

/** Joins a question to its programs. The symptom that it quotes is their recorded output. */
export async function renderBug(
  bug: Located<BugSource>,
  versions: Version[] = readExample(`bugs/${bug.id}`),
): Promise<BugQuestion> {
  const place = `${bug.path}, question ${bug.id}`;
  const [typescript, java] = [versionIn("typescript"), versionIn("java")];
  if (typescript.output !== java.output) {
    throw new Error(`${place}: its two programs must print the same thing.`);
  }

  function versionIn(language: BugLanguage): Version {
    const version = versions.find((each) => each.language === language);
    if (!version) throw new Error(`${place} has no ${language} program in content/examples/bugs/.`);
    return version;
  }

  function findFaultyLines({ language, source }: Version): number[] {
    const lines = source.split("\n").map((line) => line.trim());
    return bug.faultyLines[language].map((text) => {
      const index = lines.indexOf(text);
      if (index >= 0 && index === lines.lastIndexOf(text)) return index + 1;
      throw new Error(`${place}: exactly one line of the ${language} must read: ${text}`);
    });
  }

  return {
    id: bug.id,
    lesson: bug.lesson,
    title: bug.title,
    promptHtml: renderMarkdown(`${bug.prompt} Instead, it prints:\n\n~~~\n${java.output}\n~~~`),
    faultyLines: { typescript: findFaultyLines(typescript), java: findFaultyLines(java) },
    code: { typescript: await highlight(typescript), java: await highlight(java) },
    answerHtml: renderMarkdown(bug.answer),
  };
}

async function highlight({ language, source }: Version): Promise<string[]> {
  const html = await codeToHtml(source.trimEnd(), { lang: language, theme, structure: "inline" });
  return html.split("<br>");
}
