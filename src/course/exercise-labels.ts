import type { ExerciseDetails } from "./exercise-schema.ts";

export const kindLabels: Record<ExerciseDetails["kind"], string> = {
  implement: "Implement",
  repair: "Repair",
  break: "Break it",
  test: "Write the test",
};

export const difficultyLabels: Record<ExerciseDetails["difficulty"], string> = {
  easy: "Easy",
  medium: "Medium",
  hard: "Hard",
};
