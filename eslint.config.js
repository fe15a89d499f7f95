import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { PORTABLE } from "./scripts/layers/layers.ts";

export default defineConfig(
  globalIgnores(["dist", "lib", ".astro", ".cache", "test-results", "playwright-report"]),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{src,scripts,bench,tests/audit}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["**/*.{js,mjs}"],
    languageOptions: { globals: { process: "readonly", console: "readonly", URL: "readonly" } },
  },
  {
    // Imports are for scripts/lint-layers.ts to check; this keeps out one host's globals.
    files: [...PORTABLE, "shared"].map((folder) => `src/${folder}/**/*.ts`),
    ignores: ["**/*.test.ts", "src/shared/node/**"],
    languageOptions: {
      globals: globals["shared-node-browser"],
      parserOptions: { lib: ["es2024"] },
    },
    rules: { "no-undef": "error" },
  },
  {
    // These are unfinished or mistaken on purpose.
    files: ["exercises/*/starter.ts", "graders/*/wrong/*.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-explicit-any": "off",
      "no-unused-private-class-members": "off",
    },
  },
);
