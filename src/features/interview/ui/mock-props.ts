import type { InterviewCatalogue } from "../interview-catalogue.ts";
import type { MockBook } from "../mock-book.ts";
import type { Asked, Mock } from "../mock-record.ts";
import type { Questions } from "../cards/questions.ts";

export interface PageProps {
  book: MockBook;
  catalogue: InterviewCatalogue;
}

export interface MockProps extends PageProps {
  mock: Mock;
  questions: Questions;
}

export interface QuestionProps extends MockProps {
  asked: Asked;
  index: number;
}
