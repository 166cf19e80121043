import type { VNode } from 'preact';
import type { Flow } from '../api/types';
import { useLoad } from '../api/use-load';
import { serverMessage } from '../i18n/errors';
import { Notice } from '../ui/layout';

/** The rules that can never hit, as a flow from a file or an earlier release may hold. */
export function Warnings({ flow }: { flow: Flow }): VNode | null {
  const warnings = useLoad('POST flows/warnings', { flow }).data ?? [];
  if (warnings.length === 0) return null;
  return (
    <Notice>
      {warnings.map((warning) => (
        <p key={warning.path}>
          <strong>{warning.rule}</strong> {serverMessage(warning)}
        </p>
      ))}
    </Notice>
  );
}
