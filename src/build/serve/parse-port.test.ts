import { expect, it } from "vitest";
import { parsePort } from "./parse-port.ts";

it.each([0, 8080, 65535])("reads %i", (port) => {
  expect(parsePort(String(port))).toBe(port);
});

it.each(["", "abc", "-1", "80.5", "65536", "1e3", "0x50"])("refuses %j", (text) => {
  expect(() => parsePort(text)).toThrow(`"${text}" is not a port`);
});
