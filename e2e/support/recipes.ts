/** The recipes for pages, so that what is tested is what readers copy. */
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileScript, parse } from 'vue/compiler-sfc';

const read = (path: string): string =>
  readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

/** The inline block that stands in until rg.js has loaded. */
export const STUB = read('examples/recipes/before-load.html');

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
      read('examples/recipes/react-login.jsx'),
      `import { createRoot } from 'react-dom/client';
      createRoot(document.getElementById('app')).render(<App />);`,
    ),
  Vue: () =>
    pageWith(
      compileScript(parse(read('examples/recipes/vue-login.vue')).descriptor, {
        id: 'app',
        inlineTemplate: true,
      }).content,
      `import { createApp } from 'vue'; createApp(App).mount('#app');`,
    ),
};
