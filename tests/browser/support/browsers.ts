import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pathToFileURL } from "node:url";
import { type Browser as Chromium, chromium } from "playwright-core";
import puppeteer, { type Browser as Firefox } from "puppeteer-core";
import sirv from "sirv";
import { chromiumFlags, findBrowser, firefoxPreferences, isRoot } from "../../../scripts/support/browsers.ts";
import { singleFile, siteDir } from "../../../scripts/support/paths.ts";
import type { BrowserName } from "../../../scripts/support/settings.ts";

/** The single file, as a double-click would open it. */
export const singleFileUrl = pathToFileURL(singleFile).href;

/**
 * Chromium renders its address bar's popups anew for each test's window, which is a third of a short test's time.
 * This list replaces Playwright's own, so the rest repeats those of its entries that affect a page.
 */
const DISABLED_FEATURES = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
];

function executable(name: BrowserName): string {
  const path = findBrowser(name);
  if (!path) throw new Error(`${name} is not installed; \`npm test\` installs it or says how to`);
  return path;
}

/** Headless Chromium, driven by Playwright. */
export function launchChromium(flags: string[] = []): Promise<Chromium> {
  return chromium.launch({
    executablePath: executable("chrome"),
    chromiumSandbox: !isRoot,
    args: [...chromiumFlags, `--disable-features=${DISABLED_FEATURES}`, ...flags],
  });
}

/** Headless Firefox, driven by Puppeteer over WebDriver BiDi: Playwright drives only its own patched build. */
export function launchFirefox(): Promise<Firefox> {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: executable("firefox"),
    extraPrefsFirefox: firefoxPreferences,
    timeout: 90_000,
  });
}

export interface Site {
  /** The address of the page, which ends in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves dist/site on localhost under a sub-path only, so that a link from the server's root breaks. */
export async function serveSite(headers: Record<string, string> = {}): Promise<Site> {
  const base = "/some/sub-path";
  const serve = sirv(siteDir, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (!request.url?.startsWith(`${base}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(base.length);
    serve(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
