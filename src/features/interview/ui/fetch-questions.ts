import { QUESTIONS_PATH, type Questions } from "../cards/questions.ts";
import { fetchFile } from "../../../shared/fetch-file.ts";

export async function fetchQuestions(): Promise<Questions> {
  return (await fetchFile(QUESTIONS_PATH)).json() as Promise<Questions>;
}
