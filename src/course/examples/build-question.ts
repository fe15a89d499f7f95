import type { Version } from "./example-files.ts";
import { type Language, LANGUAGE_NAMES } from "./languages.ts";

export interface Option {
  output: string;
  reasonHtml: string;
}

export interface Question {
  prompt: string;
  options: (Option & { isRight: boolean })[];
}

/** Marks the option that equals the recording. Throws unless exactly one does. */
export function buildQuestion(
  id: string,
  versions: Version[],
  options: Option[],
  language?: Language,
): Question {
  const fault = (text: string): Error => new Error(`<Predict id="${id}">: ${text}`);
  if (language === undefined && !printAlike(versions)) {
    throw fault('the languages print different things. Add language="java" or "typescript".');
  }
  const asked = versions.find((each) => language === undefined || each.language === language);
  if (!asked) throw fault(`the example has no "${language}" version.`);
  if (options.length < 2) throw fault("give it at least two <Option> children.");
  for (const [index, { output, reasonHtml }] of options.entries()) {
    const option = `the option ${JSON.stringify(output)}`;
    if (reasonHtml.trim() === "") throw fault(`${option} needs a reason.`);
    if (options.findIndex((each) => each.output === output) < index) {
      throw fault(`${option} appears twice.`);
    }
  }
  if (!options.some(({ output }) => output === asked.output)) {
    throw fault(`no option equals the recorded output, ${JSON.stringify(asked.output)}.`);
  }
  return {
    prompt: `What does ${language ? `the ${LANGUAGE_NAMES[language]}` : "this"} program print?`,
    options: options.map((option) => ({ ...option, isRight: option.output === asked.output })),
  };
}

export function printAlike(versions: Version[]): boolean {
  return new Set(versions.map(({ output }) => output)).size === 1;
}
