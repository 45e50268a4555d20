import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/testing/system-tools.js';
import { packageFile } from '../../src/package-files.js';

export const PHONE = { viewport: { width: 390, height: 780 }, isMobile: true, hasTouch: true };

/**
 * A real Chromium for a file's tests. Returns a function that opens a page in a new profile, signed in if given an
 * account. A test fails if one of its pages throws, breaks the content security policy or asks another site for anything.
 */
export function useBrowser(pacta) {
  let browser;
  let faults = [];

  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-background-networking'],
    });
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const seen = faults;
    faults = [];
    expect(seen).toEqual([]);
  });

  return async ({ account = undefined, ...options } = {}) => {
    const context = await browser.newContext({
      baseURL: pacta.url,
      viewport: { width: 1200, height: 800 },
      ...options,
    });
    context.setDefaultTimeout(60_000);
    if (account)
      await context.addCookies([
        { name: 'pacta_session', value: await pacta.sessionOf(account), url: pacta.url },
      ]);

    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()),
    );
    page.on('request', (request) => {
      const url = request.url();
      if (url.startsWith('http') && !url.startsWith('http://127.0.0.1:'))
        faults.push(`A page asked for ${url}`);
    });
    return page;
  };
}

/** Leaves a picture in `test-results/` for a person to look at. */
export function screenshot(page, name) {
  return page.screenshot({ path: packageFile('test-results', `${name}.png`), fullPage: true });
}
