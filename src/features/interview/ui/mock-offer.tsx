import type { JSX } from "preact";
import { freshSeed } from "../../../runner/seed.ts";
import { readCardStandings } from "../cards/card-standings.ts";
import { combineWeakness } from "../combine-weakness.ts";
import { PLANS, type MockLength } from "../draw-mock.ts";
import type { Questions } from "../cards/questions.ts";
import type { WorkRecord } from "../../../storage/work-record.ts";
import type { PageProps } from "./mock-props.ts";

type Props = PageProps & { questions?: Questions; work: WorkRecord[] };

export function MockOffer({ book, catalogue, questions, work }: Props): JSX.Element {
  function start(length: MockLength): void {
    if (!questions) return;
    const weakness = combineWeakness({
      work,
      exercises: catalogue.exercises,
      standings: readCardStandings(),
      cards: questions.cards,
      mocks: book.state.mocks,
    });
    const bank = { ...questions, problems: catalogue.problems };
    book.start({ length, seed: freshSeed(), bank, weakness });
  }

  return (
    <section class="hw-card hw-stack" aria-labelledby="mock-heading">
      <h2 id="mock-heading">Mock interview</h2>
      <p>
        Questions lean towards the topics that have given you trouble. There are no hints, and the
        clock keeps running if you close the page. The answers come in the debrief.
      </p>
      {([20, 45] as const).map((length) => (
        <div key={length} class="interview-start">
          <button
            type="button"
            class="button button-primary"
            disabled={!questions}
            aria-describedby={`plan-${length}`}
            onClick={() => start(length)}
          >
            Start {length} minutes
          </button>
          <span id={`plan-${length}`} class="hw-muted">
            {PLANS[length].concepts} concept questions, 1 bug, {PLANS[length].problems} coding{" "}
            {PLANS[length].problems === 1 ? "problem" : "problems"}
          </span>
        </div>
      ))}
    </section>
  );
}
