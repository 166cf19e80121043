/** The entry point of rg.js: reads the tag's attributes and defines `window.riskgate`. */
import { createCollector, type Collector } from './collector';
import type { CollectorOptions, ProbeName } from './options';

function probeList(text = ''): ProbeName[] {
  return (text.toLowerCase().match(/[a-z]+/g) || []) as ProbeName[];
}

function optionsOf({ src, dataset }: HTMLScriptElement): CollectorOptions {
  const address = src.split(/[?#]/)[0] || '';
  return {
    // The API sits beside the script, also behind a proxy that adds a prefix.
    endpoint: dataset.endpoint ?? address.slice(0, address.lastIndexOf('/') + 1),
    siteKey: dataset.siteKey?.trim(),
    // A misspelt value must not start collection without consent.
    consent: dataset.consent === undefined ? undefined : 'required',
    disable: probeList(dataset.disable),
    enable: probeList(dataset.enable),
    timeout: Number(dataset.timeout),
  };
}

const page = window as { riskgate?: Partial<Collector> & { isStub?: boolean } };
const tag = (document.currentScript ||
  document.querySelector('script[data-site-key]')) as HTMLScriptElement | null;

// The tag may be included twice, and an element with the id "riskgate" is a global too.
// The stub is the inline block of docs/script.md, which stands in until this script has loaded.
if (typeof page.riskgate?.token !== 'function' || page.riskgate.isStub) {
  page.riskgate = createCollector(tag ? optionsOf(tag) : {});
}
