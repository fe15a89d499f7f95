import type { AnswerStatus } from "../mark-submission.ts";
import { tidy } from "../score.ts";
import { plural } from "../../shared/plural.ts";
import { type ClassResults, mean, median } from "../class-results.ts";
import { type Content, Markup, markup, table } from "./html.ts";
import { describeUploader } from "../platforms.ts";

const MAX_LAWS = 15;

const OUTCOMES: [string, AnswerStatus[]][] = [
  ["Passed", ["passed"]],
  ["Failed", ["failed"]],
  ["Did not finish", ["compile-error", "timeout", "crashed", "refused"]],
  ["Not tried", ["missing", "untouched"]],
];

const STYLE = new Markup(`
:root { color-scheme: light dark; --rule: #8885; --accent: light-dark(#1f5f8b, #7db8e0); }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2.5rem auto; padding: 0 1rem; }
h1, h2 { font-family: Georgia, serif; line-height: 1.2; overflow-wrap: anywhere; }
h2 { margin-top: 2.5rem; }
.table { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-size: 0.9rem; }
th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
td.text, li { overflow-wrap: anywhere; min-width: 6rem; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.track { display: block; width: min(30rem, 35vw); }
.bar { display: block; height: 1rem; margin-top: 0.2rem; background: var(--accent); print-color-adjust: exact; }
`);

function spread({ students, max }: ClassResults): Content {
  const bandOf = (total: number): number =>
    total === max ? 10 : Math.min(9, Math.floor(tidy((10 * total) / max)));
  const bands = Map.groupBy(students, ({ total }) => bandOf(total));
  const counts = Array.from({ length: 11 }, (_, band) => bands.get(band)?.length ?? 0);
  const rows = counts.map((count, band) => [
    band === 10 ? "Full marks" : `${10 * band}% to under ${10 * band + 10}%`,
    count,
    markup`<span class="track"><span class="bar" style="width:${Math.round((100 * count) / Math.max(...counts))}%"></span></span>`,
  ]);
  const totals = students.map(({ total }) => total).sort((a, b) => a - b);
  return markup`<h2>Spread of marks</h2>
<p>Mean ${mean(totals)}, median ${median(totals)}, lowest ${totals[0] ?? 0}, highest ${totals.at(-1) ?? 0}.</p>
${table(["Mark", "Students", "Share"], rows.reverse())}`;
}

function exercises({ assignment, students, titles }: ClassResults): Content {
  const rows = assignment.exercises.map(({ id, points }, index) => {
    const marks = students.flatMap((student) => student.exercises[index] ?? []);
    const counts = OUTCOMES.map(
      ([, of]) => marks.filter(({ status }) => of.includes(status)).length,
    );
    const name = markup`${titles.get(id) ?? ""} <code>${id}</code>`;
    return [name, points, mean(marks.map(({ score }) => score)), ...counts];
  });
  const headings = ["Exercise", "Points", "Mean", ...OUTCOMES.map(([name]) => name)];
  return markup`<h2>Exercises</h2>${table(headings, rows)}`;
}

function lawsFailed({ laws }: ClassResults): Content {
  const rows = laws
    .slice(0, MAX_LAWS)
    .map(({ law, exercise, students }) => [law, markup`<code>${exercise}</code>`, students]);
  const body =
    rows.length > 0 ? table(["Law", "Exercise", "Students"], rows) : markup`<p>No law failed.</p>`;
  return markup`<h2>Laws failed most</h2>${body}`;
}

function attentionAndNotices({ attention, notices }: ClassResults): Content {
  const rows = attention.map(({ path, uploader, cause }) => [
    path,
    uploader ? describeUploader(uploader) : "Not known",
    cause,
  ]);
  const items = notices.map((notice) => markup`<li>${notice}</li>`);
  return [
    rows.length > 0
      ? markup`<h2>Files that need attention</h2>${table(["File", "Uploaded by", "Cause"], rows)}`
      : markup`<p>No file needs attention.</p>`,
    items.length > 0 ? markup`<h2>Notes</h2><ul>${items}</ul>` : "",
  ];
}

/** One page that needs no other file, runs no script and may load nothing. */
export function formatClassReport(results: ClassResults): string {
  const { assignment, students, max, seed } = results;
  const late = students.filter(({ uploader }) => uploader?.isLate).length;
  return markup`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${assignment.title}: class report</title>
<style>${STYLE}</style>
</head>
<body><main>
<h1>${assignment.title}: class report</h1>
<p>${plural(students.length, "student")} marked out of ${max}${late > 0 ? `, ${late} late` : ""}. Seed ${seed}.</p>
${attentionAndNotices(results)}
${students.length > 0 ? [spread(results), exercises(results), lawsFailed(results)] : ""}
</main></body>
</html>
`.text;
}
