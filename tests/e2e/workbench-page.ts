import { expect, type Locator, type Page } from "@playwright/test";

/** The workbench, used as a learner uses it. */
export class WorkbenchPage {
  readonly page: Page;
  /** The result panel. */
  readonly results: Locator;
  /** The lines that Monaco has drawn, which are only those in view. */
  readonly lines: Locator;
  readonly editor: Locator;
  readonly runButton: Locator;
  readonly alerts: Locator;

  constructor(page: Page) {
    this.page = page;
    this.results = page.locator(".results");
    this.lines = page.locator(".workbench .view-lines");
    this.editor = page.getByRole("textbox", { name: /^Your code/ });
    this.alerts = page.locator(".workbench").getByRole("alert");
    this.runButton = page.getByRole("button", { name: /^Run/ });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  async open(id = "edge-key"): Promise<void> {
    await this.page.goto(`exercises/${id}/`);
    await expect(this.editor).toBeAttached();
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await expect(this.editor).toBeAttached();
  }

  /** Pastes over the code. Typed text would be altered by automatic brackets and indentation. */
  async setCode(source: string): Promise<void> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.editor.focus();
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), source);
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** The whole text of the editor. */
  async code(): Promise<string> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.editor.focus();
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.press("ControlOrMeta+C");
    const text = await this.page.evaluate(() => navigator.clipboard.readText());
    return text.replaceAll("\r\n", "\n");
  }

  /** Runs the given code, or what is in the editor, and resolves to the verdict. */
  async run(source?: string): Promise<string | null> {
    if (source !== undefined) await this.setCode(source);
    await this.runButton.click();
    return this.verdict();
  }

  async verdict(): Promise<string | null> {
    await expect(this.results).toHaveAttribute("data-verdict");
    return this.results.getAttribute("data-verdict");
  }

  async saved(): Promise<void> {
    await expect(this.page.getByText("Saved", { exact: true })).toBeVisible();
  }
}
