/** The entry point `riskgate/express`. */
export {
  createGuard,
  type Guard,
  type GuardOptions,
  type GuardPolicy,
} from './guard/express-guard';
export type {
  GuardResult,
  GuardScene,
  Identity,
  IdentityFields,
  AttemptOutcome,
  OutcomeDetails,
  Policy,
  Reporter,
  Source,
} from './guard/options';
