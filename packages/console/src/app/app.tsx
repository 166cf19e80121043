import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { SignInPage } from '../access/sign-in-page';
import { refreshSession } from '../api/client';
import { language, locale } from '../i18n/language';
import { Failed, Loading } from '../ui/states';
import { Toasts } from '../ui/toast';
import { place } from './location';
import { session } from './session';
import { Shell } from './shell';

function Connecting(): VNode {
  const [error, setError] = useState<Error>();
  const connect = (): void => void refreshSession().catch(setError);
  useEffect(connect, []);
  return <main>{error ? <Failed error={error} retry={connect} /> : <Loading />}</main>;
}

export function App(): VNode {
  const state = session.use();
  place.use();
  useLayoutEffect(() => {
    document.documentElement.lang = locale();
  }, [language.use()]);
  return (
    <>
      {state === undefined && <Connecting />}
      {typeof state === 'string' && <SignInPage hasAdmin={state === 'signed-out'} />}
      {typeof state === 'object' && <Shell />}
      <Toasts />
    </>
  );
}
