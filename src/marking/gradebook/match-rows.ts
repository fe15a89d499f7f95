import { type Attention, flag, type MarkedStudent } from "../class-types.ts";
import { fold, namesClash } from "../names.ts";
import type { GradebookRow, Layout } from "./layout.ts";
import { textAt } from "./sheet.ts";

export const NOT_ENTERED = "Not entered in the gradebook:";

/** A spreadsheet drops leading zeros, and a student may type a login for an email address. */
function looseId(id: string): string {
  return fold(id)
    .replace(/^="(.*)"$|^'/, "$1")
    .replace(/@.*/, "")
    .replace(/^0+(?=\d+$)/, "");
}

/** Finds the platform ids of the rows that a typed id could mean, trying the surest kind first. */
function typedIdFinder({ rows, platform }: Layout): (id: string) => string[] {
  const index = (keysOf: (row: GradebookRow) => string[]): Map<string, Set<string>> => {
    const owners = new Map<string, Set<string>>();
    for (const row of rows) {
      for (const key of keysOf(row).filter(Boolean)) {
        owners.set(key, (owners.get(key) ?? new Set<string>()).add(rowKey(row)));
      }
    }
    return owners;
  };
  const exact = index((row) => row.ids.map(fold));
  const loose = index((row) => row.ids.map(looseId));
  // Moodle's participant number is different in each assignment, and students never see it.
  const internal = index((row) => (platform === "Canvas" ? [row.platformId] : []));
  return (id) => [
    ...(exact.get(fold(id)) ?? loose.get(looseId(id)) ?? internal.get(fold(id)) ?? []),
  ];
}

/** A student in two sections may have two rows, which share this. */
function rowKey({ platformId, cells }: GradebookRow): string {
  return platformId || `at ${cells[0]?.start}`;
}

/** Each student's rows. Where there is doubt about whose row it is, nobody gets it. */
export function matchRows(
  layout: Layout,
  students: MarkedStudent[],
  attention: Attention[],
  notices: string[],
): Map<MarkedStudent, GradebookRow[]> {
  const { platform } = layout;
  const rowsByKey = Map.groupBy(layout.rows, rowKey);
  const findTyped = typedIdFinder(layout);
  const nameOf = (key: string): string => rowsByKey.get(key)?.[0]?.name ?? "";
  const skip = (student: MarkedStudent, reason: string): undefined => {
    flag(student, `${NOT_ENTERED} ${reason}`, attention);
  };
  const isVouchedFor = ({ uploader }: MarkedStudent): boolean =>
    uploader?.platform === platform && !uploader.id.startsWith("anon_");

  function byPlatform(
    student: MarkedStudent,
    key: string,
    uploaderName: string,
  ): string | undefined {
    const row = rowsByKey.get(key)?.[0];
    if (!row) return skip(student, `no row has the ${platform} id ${key}.`);
    // A team's folder has the group's number, which may also be some participant's.
    const isBlind = !namesClash(uploaderName, textAt(row.cells, 0));
    if (platform === "Moodle" && !isBlind && namesClash(uploaderName, row.name)) {
      return skip(student, `participant ${key} is ${row.name}, not ${uploaderName}.`);
    }
    const typed = findTyped(student.id);
    if (typed.includes(key)) return key;
    const outcome = `The mark belongs to the uploader, ${row.name || key}.`;
    if (typed[0] !== undefined) {
      const other = nameOf(typed[0]) || "another student";
      flag(
        student,
        `The id in the file, "${student.id}", is that of ${other}. ${outcome}`,
        attention,
      );
    } else if (platform === "Canvas" && row.ids.length > 0) {
      const note = `The id in the file, "${student.id}", is not in the gradebook. ${outcome}`;
      student.notes.push(note);
      notices.push(`${student.path}: ${note}`);
    }
    return key;
  }

  function byTypedId(student: MarkedStudent): string | undefined {
    const [key, second] = findTyped(student.id);
    if (key === undefined) return skip(student, `no row has the id "${student.id}".`);
    if (second !== undefined) return skip(student, `several rows have the id "${student.id}".`);
    if (!namesClash(student.name, nameOf(key))) return key;
    return skip(student, `the id "${student.id}" is that of ${nameOf(key)}, not ${student.name}.`);
  }

  const claims = Map.groupBy(
    students.filter(({ isOutranked }) => !isOutranked),
    (student) =>
      student.uploader && isVouchedFor(student)
        ? byPlatform(student, student.uploader.id, student.uploader.name)
        : byTypedId(student),
  );
  const matches = new Map<MarkedStudent, GradebookRow[]>();
  for (const [key, claimants] of claims) {
    if (key === undefined) continue;
    const strongest = claimants.some(isVouchedFor) ? claimants.filter(isVouchedFor) : claimants;
    for (const student of claimants) {
      if (strongest.length === 1 && strongest[0] === student) {
        matches.set(student, rowsByKey.get(key) ?? []);
      } else skip(student, `another file also claims the row of ${nameOf(key) || key}.`);
    }
  }
  return matches;
}
