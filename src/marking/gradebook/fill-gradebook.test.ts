import { expect, it } from "vitest";
import type { ClassResults } from "../class-results.ts";
import { identifyUploaders } from "../platforms.ts";
import { fillGradebook } from "./fill-gradebook.ts";
import { readGradebook } from "./read-gradebook.ts";

type Entry = [path: string, id: string, name: string, total: number];

function fill(book: string | Buffer, entries: Entry[], options = {}) {
  const uploaders = identifyUploaders(entries.map(([path]) => path));
  const students = entries.map(([path, id, name, total], i) => {
    return { path, id, name, total, uploader: uploaders[i], notes: [] };
  });
  const results = { students, max: 10, attention: [], notices: [] } as unknown as ClassResults;
  const gradebook = readGradebook(Buffer.from(book), { title: "HW", scale: true, ...options });
  const bytes = Buffer.from(fillGradebook(gradebook, results));
  return { bytes, text: bytes.toString(), causes: results.attention.map(({ cause }) => cause) };
}

const canvas = (jane = "", bo = "", possible = "10.00") =>
  `Student,ID,SIS User ID,Section,HW (5),HW 2 (6)\n    Points Possible,,,,${possible},5\n"Doe, Jané",41,007,"A ""x""\nB",${jane},3\n"Li, Bo",42,008,A,${bo},`;
const JANE: Entry = ["doejane_41_1_a.json", "007", "Jane Doe", 8.5];

it.each<[string, (text: string) => Buffer]>([
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text.replaceAll(",", "\t")}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  [
    "semicolons",
    (text) =>
      Buffer.from(
        `sep=;\n${text}`.replaceAll(",", ";").replaceAll(".", ",").replace(/\n/g, "\r\n"),
      ),
  ],
])("changes only the mark in a gradebook saved with %s", (_, save) => {
  expect(fill(save(canvas()), [JANE]).bytes).toEqual(save(canvas("8.5")));
});

it("scales to the points possible unless told not to", () => {
  expect(fill(canvas("", "", "100"), [JANE]).text).toBe(canvas("85", "", "100"));
  expect(fill(canvas("", "", "100"), [JANE], { scale: false }).text).toBe(canvas("8.5", "", "100"));
});

it("leaves an excused student, and one who submitted nothing", () => {
  const { text, causes } = fill(canvas("EX", "4"), [JANE]);
  expect(text).toBe(canvas("EX", "4"));
  expect(causes).toEqual([expect.stringContaining("excused")]);
});

it("never gives a row to a student who typed another's id", () => {
  const uploaded = fill(canvas(), [JANE, ["libo_42_2_a.json", "007", "Jane Doe", 1]]);
  expect(uploaded.text).toBe(canvas("8.5", "1"));
  expect(uploaded.causes).toEqual([expect.stringContaining("is that of Doe")]);
  expect(fill(canvas(), [JANE, ["a.json", "007", "Jane Doe", 1]]).text).toBe(canvas("8.5"));
  expect(fill(canvas("9"), [["a.json", "007", "Bo Li", 1]]).text).toBe(canvas("9"));
  expect(fill(canvas("9"), [["eve_99_3_a.json", "007", "Jane Doe", 1]]).text).toBe(canvas("9"));
});

it("matches a typed id after a spreadsheet has dropped its zeros", () => {
  const { text } = fill(canvas().replace("008", "8"), [["a.json", "008", "Bo Li", 10]]);
  expect(text).toBe(canvas("", "10").replace("008", "8"));
});

it("matches a name that a legacy encoding has garbled", () => {
  const book = (mark: string) =>
    Buffer.from(canvas("", mark).replace("Li, Bo", "Èâàíîâ"), "latin1");
  expect(fill(book(""), [["a.json", "008", "Bo Ivanov", 10]]).bytes).toEqual(book("10"));
});

it("lists the columns when the title fits none or several", () => {
  expect(() => fill(canvas(), [], { title: "Quiz" })).toThrow(/5: HW \(5\)\n {2}6: HW 2 \(6\)/);
  const twice = canvas().replace("HW 2", "HW");
  expect(() => fill(twice, [])).toThrow("More than one");
  expect(fill(twice, [JANE], { column: "6" }).text).toBe(twice.replace(",,3", ",,4.25"));
});

it("fills a German Moodle worksheet, but not from a group's folder", () => {
  const sheet = (mark: string) =>
    `ID,"Vollständiger Name",Status,Bewertung,Bestwertung\nTeilnehmer/in12,"Jane Doe",Abgegeben,${mark},"10,00"\nTeilnehmer/in13,"Bo Li",,,"10,00"\n`;
  const { text, causes } = fill(sheet(""), [
    ["Jane Doe_12_assignsubmission_file/a.json", "007", "Jane Doe", 8.5],
    ["Team Red_13_assignsubmission_file/a.json", "009", "Al", 2],
  ]);
  expect(text).toBe(sheet('"8,5"'));
  expect(causes).toEqual([expect.stringContaining("not Team Red")]);
});
