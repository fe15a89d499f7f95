import type { JSX } from "preact";
import { NEW_CARDS_A_DAY, planReview, type Plan } from "../cards/plan-review.ts";
import { createReviewStore } from "../cards/review-store.ts";
import { historiesOf } from "../cards/review.ts";
import type { CardQuestion } from "../cards/questions.ts";
import { sitePath } from "../../../shared/site-path.ts";
import { useLoaded } from "../../../components/use-loaded.ts";

export function CardsOffer({ cards }: { cards?: CardQuestion[] }): JSX.Element {
  return (
    <section class="hw-card hw-stack" aria-labelledby="cards-heading">
      <h2 id="cards-heading">Question cards</h2>
      <p>
        Each has an answer short enough to say aloud, a follow-up, and the common wrong answer. A
        card that you forget comes back sooner.
      </p>
      <p>{cards && <DueCount cards={cards} />}&nbsp;</p>
      <div>
        <a class="button" href={sitePath("interview/cards/")}>
          Review cards
        </a>
      </div>
    </section>
  );
}

function DueCount({ cards }: { cards: CardQuestion[] }): JSX.Element | null {
  const plan = useLoaded(() => planToday(cards));
  if (plan.status !== "ready") return null;
  return (
    <>
      <strong>{plan.value.due.length} due</strong> and {plan.value.fresh.length} new today, of{" "}
      {cards.length}.
    </>
  );
}

async function planToday(cards: CardQuestion[]): Promise<Plan> {
  const { createSchedule } = await import("../cards/schedule.ts");
  return planReview({
    cardIds: cards.map(({ id }) => id),
    histories: historiesOf(createReviewStore().read().reviews),
    schedule: await createSchedule(),
    now: Date.now(),
    newLimit: NEW_CARDS_A_DAY,
  });
}
