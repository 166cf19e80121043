/** The top folders of the server, from the highest. A folder may import only from those after it. */
const LAYERS = ['entry', 'admin', 'checks', 'decision', 'signals', 'platform', 'lib'];

/** Both paths are relative to the server's source folder. `to` may also be a package's name. */
export interface Import {
  from: string;
  to: string;
}

const layerOf = (path: string): string => path.split('/')[0] ?? '';

/** A file's layer and the folder within it, such as `decision/rules`. */
function folderOf(path: string): string {
  return path.split('/').slice(0, -1).slice(0, 2).join('/');
}

export function strayFiles(files: string[]): string[] {
  return files
    .filter((file) => file !== 'index.ts' && !LAYERS.includes(layerOf(file)))
    .map((file) => `${file} is in none of the layers: ${LAYERS.join(', ')}`);
}

export function upwardImports(imports: Import[]): string[] {
  const isUpward = ({ from, to }: Import): boolean => {
    if (from === 'index.ts') return false;
    if (to === 'express') return layerOf(from) !== 'entry';
    return LAYERS.indexOf(layerOf(to)) < LAYERS.indexOf(layerOf(from));
  };
  return imports.filter(isUpward).map(({ from, to }) => `${from} imports ${to}, from above it`);
}

/** Describes each circle of folders by the imports that form it. */
export function folderCircles(imports: Import[]): string[] {
  const between = imports.filter(({ from, to }) => folderOf(from) !== folderOf(to));
  const circles: string[] = [];
  const finished = new Set<string>();

  function visit(folder: string, path: Import[]): void {
    const start = path.findIndex(({ from }) => folderOf(from) === folder);
    if (start >= 0) {
      const steps = path.slice(start).map(({ from, to }) => `\n  ${from} imports ${to}`);
      circles.push(`Folders form a circle:${steps.join('')}`);
    } else if (!finished.has(folder)) {
      const outgoing = between.filter(({ from }) => folderOf(from) === folder);
      const onePerFolder = new Map(outgoing.map((step) => [folderOf(step.to), step]));
      for (const [next, step] of onePerFolder) visit(next, [...path, step]);
      finished.add(folder);
    }
  }

  for (const { from } of between) visit(folderOf(from), []);
  return circles;
}
