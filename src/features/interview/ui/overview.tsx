import type { JSX } from "preact";
import { minutesOf } from "../mock-clock.ts";
import { formatStart, summariseMock } from "../mock-wording.ts";
import type { Questions } from "../cards/questions.ts";
import { createWorkStore } from "../../../storage/work-store.ts";
import { useLoaded } from "../../../components/use-loaded.ts";
import { CardsOffer } from "./cards-offer.tsx";
import { MockOffer } from "./mock-offer.tsx";
import type { PageProps } from "./mock-props.ts";
import { ProblemList } from "./problem-list.tsx";

const workStore = createWorkStore();

export function Overview(props: PageProps & { questions?: Questions }): JSX.Element {
  const { mocks } = props.book.state;
  const loaded = useLoaded(() => workStore.readAll());
  const work = loaded.status === "ready" ? loaded.value : [];
  return (
    <div class="interview-column">
      <header>
        <h1>Interview</h1>
        <p class="lede">
          Practise explaining hashing and ordering aloud, and solving problems in which the key, the
          hash or the comparator is the crux.
        </p>
      </header>
      <div class="interview-offers">
        <MockOffer {...props} work={work} />
        <CardsOffer cards={props.questions?.cards} />
      </div>
      {mocks.length > 0 && (
        <section aria-labelledby="earlier-heading">
          <h2 id="earlier-heading">Earlier mocks</h2>
          <ul class="hw-rows">
            {mocks.map((mock) => (
              <li key={mock.id} class="hw-spread">
                <a href={`#mock-${mock.id}`}>Debrief of {formatStart(mock)}</a>
                <span class="hw-muted">
                  {minutesOf(mock)} minutes · {summariseMock(mock)}
                </span>
              </li>
            ))}
          </ul>
        </section>
      )}
      <ProblemList problems={props.catalogue.problems} work={work} />
    </div>
  );
}
