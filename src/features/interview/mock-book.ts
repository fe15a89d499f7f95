import type { Report } from "../../runner/report/report.ts";
import { Observable } from "../../shared/observable.ts";
import { drawMock, type Draw } from "./draw-mock.ts";
import { currentIndex, isRunning, MINUTE } from "./mock-clock.ts";
import type { Asked, Mock } from "./mock-record.ts";
import type { MockStore } from "./mock-store.ts";

export type Answer = Pick<Asked, "notes" | "shown" | "pick" | "rating">;

/** The learner's mocks, newest first. Each change starts from storage, where another tab may write. */
export class MockBook extends Observable<{ mocks: Mock[]; saving: boolean }> {
  readonly #store: MockStore;
  readonly #now: () => number;

  constructor(store: MockStore, now: () => number = () => Date.now()) {
    super({ mocks: store.readAll(), saving: store.isSaving() });
    this.#store = store;
    this.#now = now;
  }

  get running(): Mock | undefined {
    return this.state.mocks.find((mock) => isRunning(mock, this.#now()));
  }

  refresh(): void {
    this.update({ mocks: this.#store.readAll(), saving: this.#store.isSaving() });
  }

  /** Returns the new mock, or the one that is running already. */
  start(draw: Omit<Draw, "earlier">): Mock {
    this.refresh();
    const { running } = this;
    if (running) return running;
    const startedAt = this.#now();
    const mock: Mock = {
      version: 1,
      id: `${startedAt.toString(36)}-${(draw.seed >>> 0).toString(36)}`,
      startedAt,
      deadline: startedAt + draw.length * MINUTE,
      questions: drawMock({ ...draw, earlier: this.state.mocks }),
      moves: [],
    };
    this.#store.write(mock);
    this.refresh();
    return mock;
  }

  moveTo(id: string, to: number): void {
    this.#changeRunning(id, (mock, at) =>
      to === currentIndex(mock) || !mock.questions[to]
        ? mock
        : { ...mock, moves: [...mock.moves, { to, at }] },
    );
  }

  /** Works after the end too: ratings come then, and a last keystroke may race the clock. */
  answer(id: string, index: number, answer: Answer): void {
    this.#change(id, (mock) => withQuestion(mock, index, answer));
  }

  recordRun(id: string, index: number, { verdict, tests }: Report): void {
    const brokenLaws = tests
      .filter(({ group, status }) => group === "law" && status === "failed")
      .map(({ name }) => name);
    this.#changeRunning(id, (mock, at) =>
      withQuestion(mock, index, {
        runs: [...mock.questions[index]!.runs, { at, verdict, brokenLaws }],
      }),
    );
  }

  finish(id: string): void {
    this.#changeRunning(id, (mock, finishedAt) => ({ ...mock, finishedAt }));
  }

  #changeRunning(id: string, change: (mock: Mock, now: number) => Mock): void {
    const now = this.#now();
    this.#change(id, (mock) => (isRunning(mock, now) ? change(mock, now) : mock));
  }

  #change(id: string, change: (mock: Mock) => Mock): void {
    // If storage was cleared under an open page, the copy on show is all there is.
    const mock = this.#store.read(id) ?? this.state.mocks.find((each) => each.id === id);
    if (mock) this.#store.write(change(mock));
    this.refresh();
  }
}

function withQuestion(mock: Mock, index: number, changes: Partial<Asked>): Mock {
  return {
    ...mock,
    questions: mock.questions.with(index, { ...mock.questions[index]!, ...changes }),
  };
}
