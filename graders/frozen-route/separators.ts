import type { Route } from "../../exercises/frozen-route/solution.ts";
import { SEPARATORS } from "../support/separators.ts";

type Build = (stops: string[]) => Route;

/** Past this length, too many texts share a hash code to try them all. */
const LONGEST_UNHASHED = 7;

/**
 * Texts that a route might put between its stops. They only aim the inputs: a route fails when it
 * confuses two lists, never for joining as such.
 */
export function* likelySeparators(build: Build): Generator<string> {
  yield* separatorsGivenToJoin(build);
  yield* separatorsInHash((stops) => build(stops).hashCode());
  yield* SEPARATORS;
}

/** Hands the route arrays that note what `join` is called with. */
function separatorsGivenToJoin(build: Build): Set<string> {
  const separators = new Set<string>();
  class Listening extends Array<string> {
    override join(separator = ","): string {
      separators.add(String(separator));
      return super.join(separator);
    }
  }
  const stops = Listening.from(["a", "b"]);
  try {
    const route = build(stops);
    route.equals(build(stops));
    route.equals(Object.create(build(stops), { stops: { value: stops } }));
  } catch {
    // A route with private fields rightly throws on the stand-in.
  }
  return separators;
}

/** If the hash code is a 31 polynomial of the joined text, it gives the separator away. */
function* separatorsInHash(hashOf: (stops: string[]) => number): Generator<string> {
  let weight: number, empty: number, joined: number;
  try {
    weight = (hashOf(["b", ""]) - hashOf(["a", ""])) | 0;
    [empty, joined] = [hashOf([""]) | 0, hashOf(["", ""]) | 0];
  } catch {
    // A hashCode that throws is for the laws about hashCode to report.
    return;
  }
  for (let length = 2; length <= LONGEST_UNHASHED; length++) {
    if (((31 ** length) | 0) !== weight) continue;
    const wrapped = (joined - Math.imul(empty, weight)) >>> 0;
    for (let sum = wrapped; sum < 5 * 31 ** length; sum += 2 ** 32) yield* textsAt(sum, length);
  }
}

/** The printable ASCII texts of one length whose 31 polynomial, unwrapped, is `sum`. */
function textsAt(sum: number, length: number): string[] {
  if (length === 0) return sum === 0 ? [""] : [];
  const texts: string[] = [];
  for (let code = 31 + (sum % 31); code < 127 && code <= sum; code += 31) {
    if (code < 32) continue;
    for (const start of textsAt((sum - code) / 31, length - 1)) {
      texts.push(start + String.fromCharCode(code));
    }
  }
  return texts;
}
