import { isX86Platform } from '../families';
import type { BrowserRule } from '../rule';
import type { Observation } from '../observation';

const EMULATOR_MODEL =
  /Android SDK built for|^(?:google_)?sdk(?:_|$)|Emulator|Genymotion|vbox86|VirtualBox|VMware|BlueStacks|\b(?:MuMu|MEmu|Nox|LDPlayer|Droid4X|TianTian|VMOS|Waydroid)\b|redroid|Cuttlefish|generic_x86|AOSP on|Standard PC|Subsystem for Android/i;
/** Intel's few phone chips came with PowerVR or with older Mali, never with these. */
const ARM_ONLY_GPU = /Adreno|Mali-G|Immortalis|Maleoon/;
/** Twice what any phone has. Cloud phones are containers on servers with 64 cores and more. */
const SERVER_CORES = 24;

/** Game emulators borrow a phone's model and GPU name, but still run on the PC's processor. */
function emulatorSign({ traits, agent, gpu }: Observation): string | undefined {
  if (gpu.emulator) return gpu.emulator;
  if (agent.system !== 'Android') return undefined;
  const { platform, webglRenderer = '' } = traits;
  if (EMULATOR_MODEL.test(agent.model ?? '')) return agent.model;
  if (isX86Platform(platform) && ARM_ONLY_GPU.test(webglRenderer)) {
    return `${platform} + ${webglRenderer}`;
  }
  return undefined;
}

function serverSign({ traits, agent, gpu, claimedFamily }: Observation): string | undefined {
  // A Windows or Apple graphics stack means a changed user agent, which is another finding.
  const runsOnLinux = gpu.stack === undefined || gpu.stack === claimedFamily;
  if (agent.system !== 'Android' || agent.deviceType !== 'Mobile' || !runsOnLinux) return undefined;
  if (gpu.isCard && !gpu.emulator) return traits.webglRenderer;
  const cores = traits.hardwareConcurrency ?? 0;
  return cores >= SERVER_CORES ? `${cores} CPU` : undefined;
}

export const virtualizationRules: BrowserRule[] = [
  {
    name: 'virtual_gpu',
    score: 15,
    strength: 'weak',
    find({ gpu }) {
      const name = gpu.software ?? gpu.guest ?? gpu.emulator;
      if (!name) return;
      return {
        zh: `WebGL 渲染器包含虚拟/软渲染特征: ${name}`,
        en: `The WebGL renderer is virtual or in software: ${name}`,
      };
    },
  },
  {
    name: 'virtual_machine',
    score: 30,
    strength: 'strong',
    label: 'vm',
    find({ gpu: { guest } }) {
      if (!guest) return;
      return {
        zh: `显卡驱动属于虚拟机: ${guest}`,
        en: `The display driver belongs to a virtual machine: ${guest}`,
      };
    },
  },
  {
    name: 'android_emulator',
    score: 35,
    strength: 'strong',
    label: 'emulator',
    find(observation) {
      const sign = emulatorSign(observation);
      if (!sign) return;
      return { zh: `安卓模拟器特征: ${sign}`, en: `An Android emulator: ${sign}` };
    },
  },
  {
    name: 'cloud_phone',
    score: 35,
    strength: 'strong',
    label: 'emulator',
    find(observation) {
      const sign = serverSign(observation);
      if (!sign) return;
      return {
        zh: `手机运行在电脑或服务器硬件上: ${sign}`,
        en: `A phone on a PC's or a server's hardware: ${sign}`,
      };
    },
  },
];
