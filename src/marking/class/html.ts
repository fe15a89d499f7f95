import { printable } from "../../shared/terminal-text.ts";

/** Text that is already HTML. Anything else is escaped on its way into a page. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = string | number | Markup | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join("");
  return printable(String(content)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(String.raw({ raw: strings }, ...values.map(render)));
}

/** Columns whose first row holds a number are aligned as numbers. */
export function table(headings: string[], rows: Content[][]): Markup {
  const kind = (column: number): string =>
    typeof rows[0]?.[column] === "number" ? "number" : "text";
  const head = headings.map((text, i) => markup`<th scope="col" class="${kind(i)}">${text}</th>`);
  const body = rows.map(
    (row) =>
      markup`<tr>${row.map((cell, i) => markup`<td class="${kind(i)}">${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="table" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>\n`;
}
