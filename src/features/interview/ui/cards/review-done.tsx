import type { JSX } from "preact";
import { formatInterval } from "../../cards/format-interval.ts";
import { NEW_CARDS_A_DAY } from "../../cards/plan-review.ts";
import type { ReviewSession } from "../../cards/review-session.ts";
import { plural } from "../../../../shared/plural.ts";

const DAY = 86_400_000;

export function ReviewDone({ session }: { session: ReviewSession }): JSX.Element {
  const { plan, now, module } = session.state;
  const [next] = plan.later;
  const dueWithin = (days: number): number =>
    plan.later.filter(({ dueAt }) => dueAt <= now + days * DAY).length;
  return (
    <>
      <h2 class="card-question" tabIndex={-1}>
        {module ? "Nothing is due in this module" : "Nothing is due now"}
      </h2>
      {next && (
        <p>
          The next card is due in {formatInterval(next.dueAt - now)}. You have{" "}
          {plural(dueWithin(1), "card")} due within a day, and {dueWithin(7)} within a week.
        </p>
      )}
      {plan.heldBack > 0 && (
        <p>
          You have reached today’s limit on new cards, with {plan.heldBack} still to see. Each one
          that you start adds reviews to the next few days.
        </p>
      )}
      <div class="card-actions">
        {plan.heldBack > 0 && (
          <button type="button" class="button button-primary" onClick={() => session.learnMore()}>
            Learn {Math.min(plan.heldBack, NEW_CARDS_A_DAY)} more
          </button>
        )}
        {next && (
          <button type="button" class="button" onClick={() => session.reviewEarly()}>
            Review the next card early
          </button>
        )}
      </div>
    </>
  );
}
