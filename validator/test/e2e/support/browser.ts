import { chromium } from 'playwright-core';
import { debianProgram } from './programs.js';

/** Headless Chromium: the one that CHROMIUM names, or else the one on the PATH. */
export async function launchBrowser() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? (await debianProgram('chromium')),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  });
}
