import { Observable } from "../../../shared/observable.ts";
import {
  countStartedToday,
  isSameDay,
  NEW_CARDS_A_DAY,
  type Plan,
  planReview,
} from "./plan-review.ts";
import { historiesOf, type Rating, type Review } from "./review.ts";
import type { ReviewStore } from "./review-store.ts";
import type { Schedule } from "./schedule.ts";

export interface SessionState {
  /** The module under review, or "" for all of them. */
  module: string;
  plan: Plan;
  /** When the plan was made. */
  now: number;
  /** The card on show. It is undefined when nothing is left to do. */
  cardId: string | undefined;
  revealed: boolean;
  /** The rating that `undo` would take back. */
  last: Review | undefined;
  saved: boolean;
  unreadable: number;
}

export interface SessionOptions {
  /** In course order. */
  cards: readonly { id: string; module: string }[];
  store: ReviewStore;
  schedule: Schedule;
  module?: string;
  clock?: () => number;
}

/** One visit to the review page. Each step reads the store again, to see other tabs' ratings. */
export class ReviewSession extends Observable<SessionState> {
  readonly #options: Required<SessionOptions>;
  readonly #rated: Review[] = [];
  #histories = new Map<string, Review[]>();
  #raisedLimit = { limit: NEW_CARDS_A_DAY, at: 0 };

  constructor({ module = "", clock = Date.now, ...rest }: SessionOptions) {
    super({
      module,
      plan: { due: [], fresh: [], heldBack: 0, later: [] },
      now: clock(),
      cardId: undefined,
      revealed: false,
      last: undefined,
      saved: true,
      unreadable: 0,
    });
    this.#options = { module, clock, ...rest };
    this.#advance();
  }

  reveal(): void {
    if (this.state.cardId) this.update({ revealed: true });
  }

  /** How long the card on show would wait after this rating, in milliseconds. */
  intervalAfter(rating: Rating): number {
    const now = this.#options.clock();
    const history = this.#histories.get(this.state.cardId ?? "") ?? [];
    // Another device's clock may have been ahead of this one.
    const at = Math.max(now, history.at(-1)?.at ?? 0);
    return this.#options.schedule([...history, { at, rating }]) - now;
  }

  rate(rating: Rating): void {
    const { cardId, revealed } = this.state;
    if (!cardId || !revealed) return;
    const { store, clock } = this.#options;
    const earlier = store.read().reviews.filter((review) => review.cardId === cardId);
    // A review comes after every other of its card, even if the clock has gone back.
    const at = Math.max(clock(), ...earlier.map((review) => review.at + 1));
    const review: Review = { version: 1, cardId, at, rating, undone: false };
    store.write(review);
    this.#rated.push(review);
    this.#advance();
  }

  undo(): void {
    const review = this.#rated.pop();
    if (!review) return;
    this.#options.store.write({ ...review, undone: true });
    const inModule = this.#idsIn(this.state.module).includes(review.cardId);
    const state = this.#read(inModule ? this.state.module : "");
    this.update({ ...state, cardId: review.cardId, revealed: true });
  }

  chooseModule(module: string): void {
    this.#advance(module);
  }

  /** Lifts today's limit, to allow one more batch of new cards. */
  learnMore(): void {
    const at = this.#options.clock();
    this.#raisedLimit = { limit: countStartedToday(this.#histories, at) + NEW_CARDS_A_DAY, at };
    this.#advance();
  }

  /** Shows the card that is due next, ahead of its time. */
  reviewEarly(): void {
    this.update({ cardId: this.state.plan.later[0]?.id, revealed: false });
  }

  /** Catches up with the clock and other tabs. The card on show stays unless one has rated it. */
  refresh(): void {
    const { cardId, module } = this.state;
    const latest = (): number | undefined => this.#histories.get(cardId ?? "")?.at(-1)?.at;
    const before = latest();
    const state = this.#read(module);
    if (cardId && latest() === before) this.update(state);
    else this.#advance();
  }

  #advance(module: string = this.state.module): void {
    const state = this.#read(module);
    this.update({ ...state, cardId: state.plan.due[0] ?? state.plan.fresh[0], revealed: false });
  }

  #read(module: string): Omit<SessionState, "cardId" | "revealed"> {
    const { store, schedule, clock } = this.#options;
    const { reviews, saved, unreadable } = store.read();
    const now = clock();
    this.#histories = historiesOf(reviews);
    const plan = planReview({
      cardIds: this.#idsIn(module),
      histories: this.#histories,
      schedule,
      now,
      newLimit: isSameDay(this.#raisedLimit.at, now) ? this.#raisedLimit.limit : NEW_CARDS_A_DAY,
    });
    return { module, plan, now, saved, unreadable: unreadable.length, last: this.#rated.at(-1) };
  }

  #idsIn(module: string): string[] {
    return this.#options.cards
      .filter((card) => !module || card.module === module)
      .map(({ id }) => id);
  }
}
