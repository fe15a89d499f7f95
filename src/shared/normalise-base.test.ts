import { expect, it } from "vitest";
import { normaliseBase } from "./normalise-base.ts";

it.each([
  [undefined, "/"],
  ["", "/"],
  ["/", "/"],
  ["x", "/x/"],
  ["/x", "/x/"],
  ["x/", "/x/"],
  ["//~cs//2.1/", "/~cs/2.1/"],
])("reads %j as %s", (given, base) => {
  expect(normaliseBase(given)).toBe(base);
});

it.each(["https://example.org/x/", "/a b/", "/../", "./", "/x?y"])("refuses %s", (given) => {
  expect(() => normaliseBase(given)).toThrow(`"${given}" is not usable`);
});
