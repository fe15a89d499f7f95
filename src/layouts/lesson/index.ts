import BucketChart from "../../features/examples/ui/chart/BucketChart.astro";
import Example from "../../features/examples/ui/Example.astro";
import Option from "../../features/examples/ui/Option.astro";
import Predict from "../../features/examples/ui/Predict.astro";
import Lab from "../../features/lab/ui/Lab.astro";
import Heading2 from "../../components/prose/Heading2.astro";
import Heading3 from "../../components/prose/Heading3.astro";
import { proseComponents } from "../../components/prose/index.ts";
import Exercise from "./Exercise.astro";
import Note from "./Note.astro";
import Recap from "./Recap.astro";
import Rule from "./Rule.astro";

/** Every tag that a lesson may use. Lessons import nothing. */
export const lessonComponents = {
  ...proseComponents,
  h2: Heading2,
  h3: Heading3,
  BucketChart,
  Example,
  Exercise,
  Lab,
  Note,
  Option,
  Predict,
  Recap,
  Rule,
};
