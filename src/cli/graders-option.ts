import { Option } from "commander";

export function gradersOption(): Option {
  return new Option("--graders <folder>", "add your private graders: <id>.ts or <id>/grader.ts");
}
