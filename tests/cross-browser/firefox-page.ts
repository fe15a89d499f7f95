import type { Page } from "puppeteer-core";

const EDITOR = ".monaco-editor [role=textbox]";

/** A page of the site in Firefox, used as a learner uses it. */
export class FirefoxPage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  /** The text of the first match, once there is one. Monaco draws spaces as non-breaking ones. */
  async text(selector: string): Promise<string> {
    await this.page.waitForSelector(selector);
    const text = await this.page.$eval(selector, (element) => element.textContent);
    return text.replaceAll("\u00a0", " ");
  }

  async press(label: string): Promise<void> {
    const name = `starts-with(normalize-space(), "${label}") or @aria-label="${label}"`;
    await this.page.locator(`::-p-xpath(//button[${name}])`).click();
  }

  /** Pastes over the code. Typed text would be altered by automatic brackets and indentation. */
  async setCode(source: string): Promise<void> {
    await this.page.locator(".monaco-editor .view-line").click();
    await this.page.focus(EDITOR);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), source);
    const modifier = process.platform === "darwin" ? "Meta" : "Control";
    await this.page.keyboard.down(modifier);
    await this.page.keyboard.press("a");
    await this.page.keyboard.press("v");
    await this.page.keyboard.up(modifier);
  }

  /** Runs the given code, or what is in the editor, and resolves to the verdict. */
  async run(source?: string): Promise<string | null> {
    if (source !== undefined) await this.setCode(source);
    await this.press("Run");
    await this.page.waitForSelector(".results[data-verdict]");
    return this.page.$eval(".results", (results) => results.getAttribute("data-verdict"));
  }
}
