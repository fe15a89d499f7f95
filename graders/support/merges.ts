import type { Place } from "./near-misses.ts";

export type Merges = (a: Place, b: Place) => boolean;

/** Why two different places are taken for one, judged by which others `merges` takes for one. */
export function explainMerge(
  a: Place,
  b: Place,
  merges: Merges,
  names: [string, string] = ["`x`", "`y`"],
): string | undefined {
  if (!merges(a, b) || merges([3, 4], [80, 95])) return undefined;
  const ignored = [merges([3, 4], [80, 4]), merges([3, 4], [3, 95])];
  if (ignored.every(Boolean))
    return `One matching number is taken to be enough. Both ${names.join(" and ")} must match.`;
  if (ignored.includes(true))
    return `A difference goes unnoticed when it is only in ${names[ignored.indexOf(true)]}.`;
  if (a.join("") === b.join("") && merges([4, 56], [45, 6]))
    return "Pairs whose digits run together alike are confused, such as (4, 56) and (45, 6).";
  if (a[0] + a[1] === b[0] + b[1] && merges([2, 70], [41, 31]))
    return "Pairs with the same sum are confused, such as (2, 70) and (41, 31).";
  if (a[0] === b[1] && a[1] === b[0] && merges([2, 70], [70, 2]))
    return "The order of the two numbers is lost: (2, 70) is taken for (70, 2).";

  for (const [at, other] of [
    [0, 1],
    [1, 0],
  ]) {
    const moved = (place: Place, value: number): Place => place.with(at, value) as Place;
    const [step, gap] = [a[at] - b[at], b[other] - a[other]];
    if (step === 0 && !merges(moved(a, 0), moved(b, 0)) && !merges(moved(a, 1), moved(b, 1))) {
      if (a[at] < 0 && merges(moved(a, -1), moved(b, -1)))
        return `A negative number hides the other one: when ${names[at]} is negative, a difference in ${names[other]} goes unnoticed.`;
      if (Math.abs(a[at]) > 2 ** 20)
        return `A large number hides the other one: this difference in ${names[other]} is noticed when ${names[at]} is small. Two int32 values need 64 bits, and a number holds 53 exactly.`;
    }
    if (step === 0 && gap % 256 === 0) {
      const shifted = (place: Place): Place => place.with(other, place[other] ^ 5) as Place;
      if (merges(shifted(a), shifted(b)))
        return `Numbers that are far apart are confused: adding ${Math.abs(gap)} to ${names[other]} goes unnoticed.`;
    }
    if (step === 1 && Math.abs(gap) > 1 && merges(moved(a, 5), moved(b, 4)))
      return `A change in one number cancels a change in the other: 1 in ${names[at]} counts as ${gap} in ${names[other]}. Keep the two apart.`;
  }
  return undefined;
}
