import { hasStealthPatches, patchedNatives } from '../evidence/natives';
import { describeSigns } from '../evidence/signs';
import { workerContradictions } from '../evidence/worker';
import { forgeryRules } from './forgery';
import { makerOf } from '../gpu';
import { isWithheld } from '../privacy';
import type { BrowserRule } from '../rule';

const RENDERING_PROBES = [
  ['canvasHash', 'Canvas'],
  ['webglHash', 'WebGL'],
  ['audioHash', 'Audio'],
] as const;

/** A caller may shorten a list, so only a count below its length is wrong. */
function isUndercounted(list: string[] | undefined, count: number | undefined): boolean {
  return list !== undefined && count !== undefined && count < list.length;
}

export const tamperingRules: BrowserRule[] = [
  {
    // Privacy modes do this. It scores nothing, and is reported to explain the `privacy` label.
    name: 'rendering_withheld',
    score: 0,
    strength: 'weak',
    find({ traits }) {
      const withheld = RENDERING_PROBES.filter(([field]) => isWithheld(traits[field]));
      if (withheld.length === 0) return;
      const names = withheld.map(([, name]) => name).join(', ');
      return { zh: `指纹被屏蔽或加入噪声: ${names}`, en: `Blocked or noised: ${names}` };
    },
  },
  {
    name: 'gpu_vendor_mismatch',
    score: 15,
    strength: 'weak',
    find({ traits: { webglVendor }, gpu }) {
      // Safari names Apple as the vendor of every GPU.
      const vendor = gpu.maker && makerOf(webglVendor ?? '');
      if (!vendor || vendor === 'Apple' || vendor === gpu.maker) return;
      return {
        zh: `WebGL 厂商是 ${vendor}，渲染器却属于 ${gpu.maker}`,
        en: `The WebGL vendor is ${vendor}, but the renderer is made by ${gpu.maker}`,
      };
    },
  },
  {
    name: 'count_mismatch',
    score: 10,
    strength: 'weak',
    find({ traits: { fonts, fontCount, plugins, pluginCount } }) {
      if (!isUndercounted(fonts, fontCount) && !isUndercounted(plugins, pluginCount)) return;
      return {
        zh: '字体或插件的数量与列表不符',
        en: 'The number of fonts or plugins contradicts their list',
      };
    },
  },
  {
    // Privacy extensions and pages' own libraries do this too.
    name: 'patched_natives',
    score: 5,
    strength: 'weak',
    find({ evidence }) {
      const names = patchedNatives(evidence).join(', ');
      if (!names) return;
      return { zh: `内置函数被改写: ${names}`, en: `Built-in functions were replaced: ${names}` };
    },
  },
  {
    name: 'stealth_patches',
    score: 40,
    strength: 'strong',
    find({ evidence }) {
      if (!hasStealthPatches(evidence)) return;
      return {
        zh: '被改写的内置函数与反检测插件一致',
        en: 'The replaced functions are those that stealth plugins replace',
      };
    },
  },
  {
    name: 'worker_mismatch',
    score: 35,
    strength: 'strong',
    find: (observation) =>
      describeSigns(
        { zh: '页面与 Worker 所见不一致', en: 'The page and its worker disagree' },
        workerContradictions(observation),
      ),
  },
  ...forgeryRules,
];
