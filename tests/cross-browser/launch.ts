import puppeteer, { type Browser } from "puppeteer-core";
import { findBrowser } from "../../scripts/find-browser.ts";
import { findFirefox } from "./find-firefox.ts";

const PATIENCE_MS = 120_000;

/** With no names resolved, only a server given by its address can be reached. */
const NO_BACKGROUND_TRAFFIC = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "toolkit.telemetry.unified": false,
};

export function launchFirefox(): Promise<Browser> {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: PATIENCE_MS,
    defaultViewport: { width: 1280, height: 900 },
    // Without this, a release build ignores the preference that turns off remote settings.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    extraPrefsFirefox: {
      ...NO_BACKGROUND_TRAFFIC,
      // Puppeteer puts all sites in one process. A learner's Firefox does not.
      "fission.webContentIsolationStrategy": 1,
    },
  });
}

export function launchChromium(): Promise<Browser> {
  return puppeteer.launch({
    executablePath: findBrowser(),
    timeout: PATIENCE_MS,
    // Chromium's own process sandbox cannot start as root or in most containers.
    args: ["--no-sandbox", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}

/** The browsers resolve no names, so they need a local server's address. */
export function byAddress(url: string): string {
  return url.replace("//localhost:", "//127.0.0.1:");
}
