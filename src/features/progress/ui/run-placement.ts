import { placement, type Placement } from "../placement.ts";
import { suggestStart, type PlacedLesson } from "../suggest-start.ts";

type Lesson = PlacedLesson & { name: string; href: string };

/** Marks the form when it is submitted, and shows the remembered result on a later visit. */
export function runPlacement(form: HTMLFormElement, result: HTMLElement): void {
  const lessons: Lesson[] = JSON.parse(form.dataset.lessons!);
  const questions = [...form.querySelectorAll("fieldset")];
  const part = (name: string): HTMLElement => result.querySelector(`[data-${name}]`)!;

  function showMarking(shown: boolean): void {
    result.hidden = !shown;
    form.querySelector("button")!.hidden = shown;
    for (const input of form.querySelectorAll("input")) input.disabled = shown;
    for (const reason of form.querySelectorAll<HTMLElement>("[data-reason]"))
      reason.hidden = !shown;
  }

  /** Returns the slug of the suggested lesson. */
  function mark(answers: Placement["answers"]): string {
    const marks = questions.map((question) => markQuestion(question, answers[question.name]));
    const right = marks.filter(({ isRight }) => isRight).length;
    const firstMiss = marks.findIndex(({ isRight }) => !isRight) + 1;
    const start = suggestStart(lessons, marks);
    part("start").textContent = start.name;
    part("start").setAttribute("href", start.href);
    part("why").textContent =
      `You got ${right} of ${marks.length} right. ` +
      (firstMiss === 0
        ? "Go on to testing the contracts yourself, or to the interview problems."
        : `The first that you missed was question ${firstMiss}, and the ground that it covers starts here.`);
    showMarking(true);
    return start.slug;
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const chosen = [...new FormData(form)];
    const answers = Object.fromEntries(chosen.map(([id, output]) => [id, String(output) || null]));
    const start = mark(answers);
    part("unsaved").hidden = placement.write({ version: 1, updatedAt: Date.now(), answers, start });
    result.focus();
  });

  part("again").addEventListener("click", () => {
    showMarking(false);
    form.reset();
    form.querySelector("input")!.focus();
  });

  const saved = placement.read();
  if (saved && questions.every(({ name }) => name in saved.answers)) mark(saved.answers);
}

function markQuestion(
  question: HTMLFieldSetElement,
  answer: string | null | undefined,
): { lesson: string; isRight: boolean } {
  const isRight = answer === question.dataset.output;
  for (const input of question.querySelectorAll("input"))
    input.checked = input.value === (answer ?? "");
  const miss = answer === null ? "You didn’t know." : "Wrong.";
  question.querySelector("[data-outcome]")!.textContent = isRight ? "Right." : miss;
  question.querySelector("[data-reason]")!.toggleAttribute("data-right", isRight);
  return { lesson: question.dataset.lesson!, isRight };
}
