/** The code in docs/script.md, so that what is tested is what readers copy. */
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileScript, parse } from 'vue/compiler-sfc';

const MANUAL = readFileSync(new URL('../../docs/script.md', import.meta.url), 'utf8');

function codeBlock(language: string, containing = ''): string {
  const blocks = MANUAL.split(`\`\`\`${language}\n`).map((text) => text.split('```')[0] ?? '');
  const block = blocks.slice(1).find((code) => code.includes(containing));
  if (!block) throw new Error(`docs/script.md has no such ${language} block`);
  return block;
}

/** The inline block that stands in until rg.js has loaded. */
export const STUB = codeBlock('html', 'isStub');

/** Returns a page that mounts the component that `code` exports. */
async function pageWith(code: string, mount: string): Promise<string> {
  const contents = `${code.replace('export default', 'const App =')};\n${mount}`;
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    jsx: 'automatic',
    bundle: true,
    minify: true,
    write: false,
  });
  return `<div id="app"></div><script>${outputFiles.map((file) => file.text).join('')}</script>`;
}

export const RECIPES = {
  React: () =>
    pageWith(
      codeBlock('jsx'),
      `import { createRoot } from 'react-dom/client';
      createRoot(document.getElementById('app')).render(<App />);`,
    ),
  Vue: () =>
    pageWith(
      compileScript(parse(codeBlock('vue')).descriptor, { id: 'app', inlineTemplate: true })
        .content,
      `import { createApp } from 'vue'; createApp(App).mount('#app');`,
    ),
};
