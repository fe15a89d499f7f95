export const LANGUAGES = ["typescript", "java"] as const;

export type Language = (typeof LANGUAGES)[number];

export const LANGUAGE_NAMES: Record<Language, string> = { typescript: "TypeScript", java: "Java" };

export const EXTENSIONS = { typescript: "ts", java: "java" } as const;

export function isLanguage(value: unknown): value is Language {
  return LANGUAGES.some((language) => language === value);
}
