/** A place in the learner's source. Both numbers start at 1. */
export interface Location {
  line: number;
  column: number;
}
