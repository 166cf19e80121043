import { deepStack, type CallSite } from '../support/stack';
import { attempt } from '../support/tasks';
import type { Reading } from './probe';

/** Only names that belong to one tool: a crypto wallet defines `phantom`, so that is not here. */
const GLOBALS: Record<string, RegExp> = {
  // ChromeDriver's cdc_ prefix is often patched, but the shape of its names is not.
  selenium:
    /^\$?[a-z]{3}_[a-zA-Z0-9]{22}_(Array|Promise|Symbol)?$|^\$chrome_asyncScriptInfo$|^__(webdriver|selenium|fxdriver|driver)_(evaluate|unwrapped|script_f)|^_Selenium_IDE_Recorder$|^callSelenium$/,
  playwright: /^__playwright|^__pwInitScripts$/,
  puppeteer: /^__puppeteer|^puppeteer___/,
  phantomjs: /^(callPhantom|_phantom)$/,
  nightmare: /^__nightmare$/,
  cypress: /^Cypress$/,
  chromedriver: /^domAutomationController$/,
  jsdom: /^_(virtualConsole|resourceLoader)$/,
};

/** What drivers call the scripts that they inject, seen when one of those asks for the token. */
const CALLERS: Record<string, RegExp> = {
  playwright: /\bUtilityScript\.evaluate\b/,
  puppeteer: /\bpptr:/,
};

function matching(patterns: Record<string, RegExp>, texts: string[]): string[] {
  return Object.keys(patterns).filter((tool) => texts.some((text) => patterns[tool]?.test(text)));
}

/**
 * Code sent through the debugging protocol has no address, and the browser enters it at its very
 * start. A site's own code may lack an address too, when a loader runs it as text. But that is
 * entered through a callback further in, through `eval`, or as the document's current script.
 */
export function isInjected(frames: CallSite[]): boolean {
  const outermost = frames[frames.length - 1];
  return (
    outermost !== undefined &&
    !document.currentScript &&
    !outermost.getFileName() &&
    !outermost.getFunctionName() &&
    !outermost.isEval() &&
    outermost.getEnclosingLineNumber() === 1 &&
    outermost.getEnclosingColumnNumber() === 1
  );
}

/** Stays true, as the page's own handler may ask for the token that is finally sent. */
let injectedSubmit = false;

export function probeAutomation(): Reading {
  const names = Object.keys(window).concat(Object.keys(document));
  const stack = attempt(deepStack) || '';
  const tools = matching(GLOBALS, names).concat(matching(CALLERS, [stack]));
  attempt(() => deepStack((_, frames) => (injectedSubmit ||= isInjected(frames))));
  return {
    traits: { webdriver: navigator.webdriver, automation: Array.from(new Set(tools)) },
    evidence: { injectedSubmit },
  };
}
