import { getCollection } from "astro:content";
import { arrangeCourse, type Course } from "./arrange-course.ts";

export async function loadCourse(): Promise<Course> {
  const exercises = await getCollection("exercises");
  return arrangeCourse(
    await getCollection("lessons"),
    exercises.map(({ id, data }) => ({ id, ...data })),
  );
}
