import type { LaunchOptions } from "@playwright/test";

const DISABLED_FEATURES = [
  // Chromium would load its address bar's pop-ups for every test's window.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // This list replaces Playwright's own, so it repeats the entries that bear on these tests.
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "ThirdPartyStoragePartitioning",
];

// A test ends before optimising the compiler's 14 MB of WebAssembly could pay off.
const V8_FLAGS = ["--liftoff-only", "--wasm-lazy-validation"];

/** Starts Chromium without the work that a short test gains nothing from. */
export function launchOptions(...v8Flags: string[]): LaunchOptions {
  return {
    executablePath: process.env.CHROME_PATH,
    args: [
      "--disable-gpu",
      "--disable-software-rasterizer",
      `--disable-features=${DISABLED_FEATURES.join(",")}`,
      `--js-flags=${[...V8_FLAGS, ...v8Flags].join(" ")}`,
    ],
  };
}
