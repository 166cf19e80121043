export type { Scene, Traits } from '@riskgate/shared';
export { createCollector, type Collector } from './collector';
export type { CollectorOptions, ProbeName } from './options';
