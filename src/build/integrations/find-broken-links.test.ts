import { expect, it } from "vitest";
import { findBrokenLinks } from "./find-broken-links.ts";

const check = (href) =>
  findBrokenLinks(
    new Map([
      ["/x/", `<a class="c" href="${href}">link</a>`],
      ["/x/a/", '<h2 id="here">'],
      ["/x/file.json", undefined],
    ]),
  );

it.each(["/x/a/", "a/#here", "/x/a/#program=abc", "/x/file.json", "https://example.com/"])(
  "accepts %s",
  (href) => expect(check(href)).toEqual([]),
);

it.each(["/x/b/", "/x/a", "/a/", "/x/a/#gone", "#here"])("reports %s", (href) => {
  expect(check(href)).toEqual([{ page: "/x/", href }]);
});
