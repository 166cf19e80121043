import { InvalidFlowError, type FlowProblem } from '../../../decision/rules/flow';
import type { FailureKind, MessageCode } from '../../../lib/errors';
import { V1 } from '../apis/v1';
import type { WireFormat } from '../endpoint';

export interface ConsoleFailure extends MessageCode {
  error: FailureKind;
  message: string;
  field?: string;
  problems?: FlowProblem[];
}

const errors: WireFormat['errors'] = {
  ...V1.errors,
  conflict: { status: 409, code: 40901 },
  unknown_flow: V1.errors.not_found,
};

/** Everything under /console/api. */
export const CONSOLE: WireFormat = {
  errors,
  success: (data = null) => ({ data }),
  failure(error) {
    const { kind, message, field, code, params } = error;
    const problems = error instanceof InvalidFlowError ? error.problems : undefined;
    return {
      status: errors[kind].status,
      body: { error: kind, message, field, code, params, problems } satisfies ConsoleFailure,
    };
  },
};
