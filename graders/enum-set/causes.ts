import { EnumSet } from "../../exercises/enum-set/solution.ts";
import { type Input, sized } from "./sets.ts";

const setOf = (count: number, bits: number): EnumSet<string> =>
  new EnumSet(sized(count, 0).constants, bits);

export function signBit({ constants, members }: Input): string | undefined {
  if (constants.length < 32 || !members.includes(constants[31])) return undefined;
  const set = new EnumSet(constants, -1);
  if (set.bits === 2 ** 32 - 1)
    return "`bits` is unsigned. An int32 is negative when bit 31 is set.";
  return set.has(constants[30]) && set.has(constants[31]) === false
    ? "`has` finds the member at bit 30, but not the one at bit 31. `1 << 31` is negative."
    : undefined;
}

export function addsTwice(input: Input): string | undefined {
  return setOf(3, 0).with("red").bits === 1 && setOf(3, 1).with("red").bits === 2
    ? "Adding a member that is already there carries into the next bit, as `+` does. `|` sets a bit without carrying."
    : signBit(input);
}

export function toggles(input: Input): string | undefined {
  return setOf(3, 1).without("red").bits === 0 && setOf(3, 0).without("red").bits === 1
    ? "Removing a member that is absent adds it: its bit is flipped, not cleared."
    : signBit(input);
}

export function wrongMask(input: Input): string | undefined {
  const count = input.constants.length;
  if (count < 32 && setOf(count, 0).complement().bits === -1)
    return "The complement also sets the bits for which there is no constant.";
  if (
    count === 32 &&
    setOf(31, 0).complement().bits === 2 ** 31 - 1 &&
    setOf(32, 0).complement().bits === 0
  )
    return "With 32 constants the complement flips no bits, although it works with 31. `1 << 32` is 1.";
  return signBit(input);
}

export function unknownIsBit31(): string | undefined {
  return setOf(2, 0).with("pink").bits === 1 << 31
    ? "An unknown name is taken for bit 31, which is what `1 << -1` gives. Check that the name was found."
    : undefined;
}

export function changesItself(input: Input): string | undefined {
  for (const [method, name] of [
    ["with", "green"],
    ["without", "red"],
    ["complement", ""],
  ] as const) {
    const set = setOf(2, 1);
    if (set.bits !== 1) return undefined;
    set[method](name);
    if (set.bits !== 1) return `The set itself is changed by \`${method}\`. Return a new set.`;
  }
  return signBit(input);
}
