const SLASH_SETTING = "samekey-search-slash";
const TAKES_KEYS = "input, textarea, select, [contenteditable], .monaco-editor, dialog[open]";

export function isSearchShortcut(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.altKey) return false;
  if (event.target instanceof Element && event.target.closest(TAKES_KEYS)) return false;
  if (event.ctrlKey || event.metaKey) return !event.shiftKey && event.key.toLowerCase() === "k";
  return event.key === "/" && isSlashOn();
}

/** Speech input can trigger a one-key shortcut by accident, so it can be turned off (WCAG 2.1.4). */
export function isSlashOn(): boolean {
  try {
    return localStorage.getItem(SLASH_SETTING) !== "off";
  } catch {
    return false;
  }
}

export function setSlashOn(isOn: boolean): void {
  try {
    localStorage.setItem(SLASH_SETTING, isOn ? "on" : "off");
  } catch {
    // Where storage is blocked, the shortcut is off already.
  }
}
