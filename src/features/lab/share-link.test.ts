import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { fromFragment, toFragment } from "./share-link.ts";

const fragmentOf = (bytes) => `#program=${deflateSync(bytes).toString("base64url")}`;

it("carries any text", async () => {
  const roundTrip = async (text) => (await fromFragment(await toFragment(text))) === text;
  await fc.assert(fc.asyncProperty(fc.string({ unit: "grapheme" }), roundTrip), { seed: 1 });
});

it("ignores other fragments", async () => {
  expect(await fromFragment("#content")).toBeUndefined();
});

it("refuses a link that is cut short anywhere, or is not text", async () => {
  const whole = await toFragment("console.log('a program');");
  for (let end = "#program=".length; end < whole.length; end++) {
    await expect(fromFragment(whole.slice(0, end))).rejects.toThrow("damaged");
  }
  await expect(fromFragment("#program=<b>")).rejects.toThrow("damaged");
  await expect(fromFragment(fragmentOf(Buffer.from([0xff])))).rejects.toThrow("damaged");
});

it("refuses what is too large, before or after inflating", async () => {
  await expect(toFragment("x".repeat(300_000))).rejects.toThrow("too large");
  await expect(fromFragment(`#program=${"A".repeat(400_000)}`)).rejects.toThrow("too large");
  await expect(fromFragment(fragmentOf(Buffer.alloc(2 ** 25)))).rejects.toThrow("too large");
});
