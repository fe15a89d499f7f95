// The script of a page that has the site's sandbox and no editor.
import { gradeInBrowser, warmUp } from "../../src/runner/browser/index.ts";

declare global {
  var sandbox: { gradeInBrowser: typeof gradeInBrowser; warmUp: typeof warmUp };
}

globalThis.sandbox = { gradeInBrowser, warmUp };
