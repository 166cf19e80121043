import type { Family } from './families';
import { firstMatch, type PatternTable } from './first-match';
import { memoize } from './memoize';

export type GpuMaker = 'NVIDIA' | 'AMD' | 'Intel' | 'Apple' | 'Qualcomm' | 'ARM';

/** What a WebGL renderer string says about the GPU. */
export interface Gpu {
  /** The name of the software renderer, guest display driver or emulator, if it is one. */
  software?: string;
  guest?: string;
  emulator?: string;
  /** The only kind of system that has this graphics stack. */
  stack?: Family;
  maker?: GpuMaker;
  /** A phone's or tablet's chip, outside Windows on ARM. */
  isMobile: boolean;
  /** A plug-in card for PCs and servers. */
  isCard: boolean;
  /** A chip of the kinds in PCs and servers. Intel's Atom, which real phones had, is not one. */
  isComputer: boolean;
  /** A guest driver as Chromebooks give their Linux and Android apps. */
  isChromebookGuest: boolean;
  /** The name without the driver, API and versions that updates change. */
  stableName: string;
}

const CACHED_RENDERERS = 2000;

const SOFTWARE =
  /SwiftShader|llvmpipe|softpipe|lavapipe|Basic Render|Software (?:Adapter|Renderer|Rasterizer)|Mesa OffScreen|GDI Generic/i;
/**
 * Remote-desktop and screen-sharing adapters are left out: physical PCs have them too.
 * So is the bare word VMware, which old Mesa reports as the vendor of llvmpipe on any machine.
 */
const GUEST =
  /SVGA ?3D|VMware SVGA|VirtualBox|VBox\w{0,8}|Parallels|virgl|virtio|\bQXL\b|\bQEMU\b|\bbochs\b|Hyper-V|Paravirtual/i;
const EMULATOR =
  /Android Emulator|OpenGL ES Translator|gfxstream|goldfish|BlueStacks|Genymotion|\b(?:MuMu|MEmu|Nox|LDPlayer|redroid)\b/i;
const MOBILE = /Adreno|\bMali\b|Immortalis|PowerVR|Maleoon|Xclipse|Tegra|Vivante|VideoCore/i;
const CARD = /GeForce|Quadro|\bTesla\b|\bRTX\b|Radeon(?: \(TM\))? (?:RX|Pro)\b/i;

const COMPUTER = /NVIDIA|\bAMD\b|\bATI\b|Radeon|\bIntel\b/i;
const ATOM = /Atom|Bay ?Trail|Cherry ?(?:view|Trail)|Braswell|\b(?:BYT|CHV|BSW)\b/i;
/**
 * Chromebooks run Linux in a virtual machine whose driver names the built-in GPU:
 * https://github.com/warpdotdev/warp/issues/4385. QEMU on a Linux laptop looks the same.
 */
const BUILT_IN_GPU_BEHIND_VIRTIO =
  /(?:virgl|Venus) ?\((?:Mesa (?:DRI )?)?(?:Intel|AMD|Radeon|Mali|Adreno|Turnip|FD\d|PowerVR)/i;

const STACKS: PatternTable<Family> = [
  // Not D3D12: Mesa uses it for Linux programs under WSL.
  ['windows', /Direct3D ?(?:9|11)|\bD3D(?:9|11)\b/],
  // Not "Apple GPU", which WebKitGTK says on Linux, nor "Apple M1", which runs Asahi Linux.
  ['apple', /Metal Renderer|OpenGL Engine/],
  ['linux', /\bMesa\b|llvmpipe|Gallium|radeonsi|nouveau/],
];

const MAKERS: PatternTable<GpuMaker> = [
  ['NVIDIA', /NVIDIA|GeForce|Quadro/i],
  ['AMD', /\bAMD\b|\bATI\b|Radeon/i],
  ['Intel', /\bIntel\b/i],
  ['Apple', /\bApple\b/],
  ['Qualcomm', /Qualcomm|Adreno/i],
  ['ARM', /\bARM\b|\bMali\b/],
];

const CHANGING_PARTS =
  /0x[\da-f]+|\b[vp]s_\d_\d|\d{1,9}(?:\.\d+)+[\w.-]*|Direct3D\w*|D3D\d+|OpenGL(?: ES| Engine)?|\b(?:ANGLE|Vulkan|Metal Renderer|Unspecified Version|Mesa|DRI|DRM|LLVM|or similar|R|TM|Inc|Corporation)\b/gi;

function stableNameOf(renderer: string): string {
  const words = renderer
    .replace(CHANGING_PARTS, ' ')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return [...new Set(words)].join(' ');
}

export function makerOf(name: string): GpuMaker | undefined {
  return firstMatch(MAKERS, name);
}

export const parseGpu = memoize(CACHED_RENDERERS, (renderer: string): Gpu => {
  const stack = firstMatch(STACKS, renderer);
  return {
    software: SOFTWARE.exec(renderer)?.[0],
    guest: GUEST.exec(renderer)?.[0],
    emulator: EMULATOR.exec(renderer)?.[0],
    stack,
    maker: makerOf(renderer),
    isMobile: stack !== 'windows' && MOBILE.test(renderer),
    isCard: CARD.test(renderer),
    isComputer: COMPUTER.test(renderer) && !MOBILE.test(renderer) && !ATOM.test(renderer),
    isChromebookGuest: BUILT_IN_GPU_BEHIND_VIRTIO.test(renderer) && !CARD.test(renderer),
    stableName: stableNameOf(renderer),
  };
});
