import { isLanguage, type Language } from "../course/examples/languages.ts";

const KEY = "samekey:language";
const listeners = new Set<(language: Language) => void>();

export function rememberedLanguage(): Language | undefined {
  try {
    const stored = localStorage.getItem(KEY);
    return isLanguage(stored) ? stored : undefined;
  } catch {
    return undefined;
  }
}

export function chooseLanguage(language: Language): void {
  for (const listener of listeners) listener(language);
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // Storage is blocked or full: the choice lasts for this page.
  }
}

export function onLanguageChosen(listener: (language: Language) => void): void {
  listeners.add(listener);
}
