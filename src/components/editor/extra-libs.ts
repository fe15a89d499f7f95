import answerGlobals from "../../runner/answer-globals.d.ts?raw";

const collections = import.meta.glob<string>(["../../collections/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** Every declaration that an answer can use beyond ECMAScript's own. */
export const EXTRA_LIBS: { filePath: string; content: string }[] = [
  { filePath: "file:///answer-globals.d.ts", content: answerGlobals },
  ...Object.entries(collections).map(([path, content]) => ({
    filePath: path.replace("../../", "file:///node_modules/samekey/"),
    content,
  })),
];
