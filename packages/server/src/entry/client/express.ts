/** The entry point `riskgate/express`. */
export { createGuard } from './guard';
export type { Guard, GuardOptions, GuardPolicy, GuardResult, Identity } from './guard-options';
