import { expect, it } from "vitest";
import { stringify } from "yaml";
import { modules } from "./modules.ts";
import { ANSWER_WORD_LIMIT, cardSchema } from "./question-schemas.ts";
import { readLessons } from "./read-lessons.ts";
import { parseQuestions, readBugs, readCards } from "./read-questions.ts";

const path = "content/cards/hashing.yaml";
const lessons = [
  { path: "content/lessons/hashing/buckets.mdx", slug: "buckets" },
  { path: "content/lessons/identity/locks.mdx", slug: "locks" },
];
const card = {
  id: "one",
  lesson: "buckets",
  question: "Why?",
  answer: "word ".repeat(ANSWER_WORD_LIMIT).trim(),
  followUp: "And?",
  followUpAnswer: "So.",
  wrongAnswer: "No.",
  whyWrong: "Yes.",
};
const read = (text) => parseQuestions([{ path, text }], cardSchema, lessons);

it("accepts an answer at the word limit", () => {
  expect(read(stringify([card]))).toEqual([{ ...card, path, module: "hashing" }]);
});

it.each([
  ["a long answer", stringify([{ ...card, answer: `${card.answer} more` }]), "Cut it to"],
  ["a missing field", stringify([{ ...card, whyWrong: undefined }]), "whyWrong"],
  ["an unknown lesson", stringify([{ ...card, lesson: "typo" }]), 'no lesson "typo"'],
  ["another module's lesson", stringify([{ ...card, lesson: "locks" }]), 'no lesson "locks"'],
  ["a repeated id", stringify([card, { ...card }]), "already uses this id"],
  ["broken YAML", "- id: [", "not a YAML list"],
])("refuses %s, naming the file", (_, text, message) => {
  expect(() => read(text)).toThrow(path);
  expect(() => read(text)).toThrow(message);
});

it("has two cards for every lesson, and a bug for every module", () => {
  const cards = readCards();
  const count = (slug) => cards.filter(({ lesson }) => lesson === slug).length;
  expect(readLessons().filter(({ slug }) => count(slug) < 2)).toEqual([]);
  expect(new Set(readBugs().map(({ module }) => module))).toEqual(
    new Set(modules.map(({ id }) => id)),
  );
});
