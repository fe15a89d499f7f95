type Platform = "Canvas" | "Moodle" | "Blackboard" | "Brightspace";

/** Who uploaded a file, as the platform wrote it into the path. */
export interface Uploader {
  platform: Platform;
  id: string;
  /** Empty if the platform gives none. */
  name: string;
  /** Absent if the platform has no marker for it. */
  isLate?: boolean;
  /** Greater for a later upload. Absent if the platform does not say. */
  order?: number;
  /** The platform wrote this file itself, beside the upload. */
  isReceipt?: boolean;
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

function moodle(part: string): Uploader | undefined {
  const [, name = "", id, kind] = /^(.*?)_(\d+)_assignsubmission_([a-z]+)/su.exec(part) ?? [];
  return id ? { platform: "Moodle", id, name, isReceipt: kind !== "file" } : undefined;
}

function blackboard(part: string): Uploader | undefined {
  const [, id, time = "", rest] =
    /^.+?_([^_]+)_\p{L}+_(\d{4}(?:-\d\d){5})(_.*|\.txt)?$/su.exec(part) ?? [];
  if (!id || (!rest && !part.includes("_attempt_"))) return undefined;
  // The class zip is named gradebook_<course>_<assignment>_<time>, which can look the same.
  if (part.startsWith("gradebook_") && !part.includes("_attempt_")) return undefined;
  // A user name may hold underscores, so all that comes before the time identifies the student.
  const before = part.slice(0, part.indexOf(`_${time}`)).replace(/_[^_]+$/, "");
  return {
    platform: "Blackboard",
    id: before,
    name: "",
    order: Number(time.replaceAll("-", "")),
    isReceipt: rest === ".txt",
  };
}

function brightspace(part: string): Uploader | undefined {
  const [, id, name = "", rest = ""] = /^(\d+-\d+) ?- (.+?) ?- (.*\d{4}.*)$/su.exec(part) ?? [];
  return id ? { platform: "Brightspace", id, name, order: brightspaceTime(rest) } : undefined;
}

/** "Sep 24, 2024 926 PM" or "24 September, 2024 21:26". */
function brightspaceTime(text: string): number | undefined {
  const [, date = "", year, hour, minute, half] =
    /^(.+?),? (\d{4}),? (\d\d?)[:_.]?(\d\d)(?:\s?([AP])M)?/i.exec(text) ?? [];
  const month = MONTHS.findIndex((name) => date.toLowerCase().includes(name));
  const day = /\d+/.exec(date)?.[0];
  if (month < 0 || !day) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toUpperCase() === "P" ? 12 : 0) : Number(hour);
  return Date.UTC(Number(year), month, Number(day), hours, Number(minute));
}

function canvas(part: string): Uploader | undefined {
  const [, lateAnonymous, anonymousId, upload] = /^(LATE_)?anon_([^_]+)_(\d+)_/.exec(part) ?? [];
  if (anonymousId) {
    const isLate = lateAnonymous !== undefined;
    return {
      platform: "Canvas",
      id: `anon_${anonymousId}`,
      name: "",
      isLate,
      order: Number(upload),
    };
  }
  const [, name = "", late, id, attachment] =
    /^(\S*?)_(LATE_|late_)?([1-9]\d*)_(?:([1-9]\d*)_|(?:text|link)\.html$)/u.exec(part) ?? [];
  const isDate = /^[^\d]*_20\d\d_1?\d_[0-3]?\d(?!\d)/.test(part);
  if (!id || isDate) return undefined;
  return {
    platform: "Canvas",
    id,
    name,
    isLate: late !== undefined,
    order: Number(attachment ?? 0),
  };
}

/** Only the outermost name that fits is the platform's: a student chooses the ones inside it. */
function readings(path: string): Uploader[] {
  const parts = path.normalize("NFC").split("/");
  for (const [index, part] of parts.entries()) {
    if (part.length > 1000) continue;
    const isFile = index === parts.length - 1 || /\.\w+$/.test(part);
    const found = [moodle(part), brightspace(part), blackboard(part), isFile && canvas(part)];
    const uploaders = found.filter((uploader) => typeof uploader === "object");
    if (uploaders.length > 0) return uploaders;
  }
  return [];
}

export function uploaderKey({ platform, id, name }: Uploader): string {
  return JSON.stringify([platform, id, name]);
}

export function describeUploader({ platform, id, name }: Uploader): string {
  return name ? `${name}, ${platform} id ${id}` : `${platform} id ${id}`;
}

/**
 * The uploader of each path. A student can name a file to look like another platform's, so a name
 * that fits two is read as the rest of the class is, or else in the way that finds more students.
 */
export function identifyUploaders(paths: string[]): (Uploader | undefined)[] {
  const options = paths.map(readings);
  const students = new Map<Platform, number>();
  for (const [platform, uploaders] of Map.groupBy(options.flat(), (each) => each.platform)) {
    students.set(platform, new Set(uploaders.map(uploaderKey)).size);
  }
  const certain = Map.groupBy(options, (each) => each.length === 1 && each[0]?.platform);
  const count = ({ platform }: Uploader): number =>
    (certain.get(platform)?.length ?? 0) * (paths.length + 1) + (students.get(platform) ?? 0);
  const chosen = options.map((uploaders) => uploaders.toSorted((a, b) => count(b) - count(a))[0]);
  dropAssignmentTitle(chosen.filter((each): each is Uploader => each?.platform === "Blackboard"));
  return chosen;
}

/** Blackboard joins the title and the user name with an underscore. The title is what all share. */
function dropAssignmentTitle(uploaders: Uploader[]): void {
  let title = uploaders[0]?.id.replace(/[^_]*$/, "") ?? "";
  for (const { id } of uploaders) {
    while (!id.startsWith(title)) title = title.replace(/[^_]*_$/, "");
  }
  for (const uploader of uploaders) uploader.id = uploader.id.slice(title.length);
}
