import { type Attention, flag, type Student, type Upload } from "../class-types.ts";
import { compareText, fold, namesClash } from "../names.ts";
import { uploaderKey } from "../platforms.ts";

const MAX_NAMED = 3;

/** Without its extension, "answers" sorts before "answers (1)" and "answers-1". */
function comparePaths(a: string, b: string): number {
  const stem = (path: string): string => path.replace(/\.[^./]*$/, "");
  return compareText(stem(a), stem(b)) || compareText(a, b);
}

function platformOrder({ uploader }: Upload): number {
  return uploader?.order ?? 0;
}

function latestFirst(a: Upload, b: Upload): number {
  return platformOrder(b) - platformOrder(a) || comparePaths(b.path, a.path);
}

/** An upload that names no owner is in a group of its own. */
function ownerKey(upload: Upload): string | Upload {
  const { uploader, id, name } = upload;
  if (uploader) return uploaderKey(uploader);
  return fold(id) === "" ? upload : JSON.stringify([fold(id), fold(name)]);
}

/** One row for each student, in order of id. Whatever was set aside is added to `attention`. */
export function chooseStudents(uploads: Upload[], attention: Attention[]): Student[] {
  const groups = Map.groupBy(uploads.toSorted(latestFirst), ownerKey).values();
  const unusable = [...attention];
  const students = [...groups].flatMap((group) => chooseAmong(group, attention));
  const owners = Map.groupBy(students, ownerKey);
  for (const file of unusable) {
    const counted = file.uploader && owners.get(uploaderKey(file.uploader))?.[0];
    if (!counted) continue;
    file.cause += ` ${counted.path} counted for this student.`;
    counted.notes.push(`Could not use ${file.path}.`);
  }
  students.sort(
    (a, b) => compareText(a.id, b.id) || compareText(a.name, b.name) || compareText(a.path, b.path),
  );

  for (const [id, sharers] of Map.groupBy(students, (student) => fold(student.id))) {
    for (const student of sharers) {
      if (id === "") flag(student, "This submission gives no student id.", attention);
      else if (sharers.length > 1) flag(student, sharedIdCause(student, sharers), attention);
    }
  }
  for (const { uploader, name, notes } of students) {
    if (uploader && namesClash(uploader.name, name)) {
      notes.push(`${uploader.platform} names the uploader "${uploader.name}".`);
    }
  }
  return students;
}

function sharedIdCause(student: Student, sharers: Student[]): string {
  const others = sharers
    .slice(0, MAX_NAMED + 1)
    .filter((other) => other !== student)
    .slice(0, MAX_NAMED)
    .map(({ name, path }) => `${name} (${path})`);
  const more = sharers.length - 1 - others.length;
  const list = others.join(", ") + (more > 0 ? ` and ${more} more` : "");
  return `Duplicate id: ${student.name} shares the id "${student.id}" with ${list}. Each has a row.`;
}

/** `group` is one owner's uploads, the latest first. */
function chooseAmong(group: Upload[], attention: Attention[]): Student[] {
  const students: Student[] = [];
  for (const upload of group) {
    const counted = students.find(
      ({ id, name }) => fold(id) === fold(upload.id) || fold(name) === fold(upload.name),
    );
    if (counted) {
      const reason =
        platformOrder(counted) > platformOrder(upload) ? "was uploaded later" : "is last by name";
      const cause = `Duplicate, not counted. ${counted.path} counted, because it ${reason}.`;
      attention.push({ path: upload.path, uploader: upload.uploader, cause });
      counted.notes.push(`Duplicate not counted: ${upload.path}.`);
      continue;
    }
    const [first] = students;
    const student: Student = { ...upload, notes: [], isOutranked: first !== undefined };
    students.push(student);
    if (first) {
      const cause = `The same account uploaded ${first.path}, with another name and id. Each has a row, but only that file counted for the account.`;
      flag(student, cause, attention);
    }
  }
  return students;
}
