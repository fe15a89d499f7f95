import type { CatalogueEntry } from "../../homework/catalogue.ts";
import type { AssignmentForm } from "../../homework/homework-store.ts";

export interface FormProps {
  form: AssignmentForm;
  catalogue: CatalogueEntry[];
  onChange(form: AssignmentForm): void;
}
