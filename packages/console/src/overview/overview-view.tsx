import type { VNode } from 'preact';
import type { Range } from '../api/types';
import { useLoad } from '../api/use-load';
import { place, setQuery } from '../app/location';
import { currentSession } from '../app/session';
import { t, vocabulary } from '../i18n/language';
import { SECOND } from '../support/time';
import { useInterval } from '../support/use-interval';
import { Segments } from '../ui/controls';
import { PageHeader } from '../ui/layout';
import { Loaded } from '../ui/states';
import { AttackBanner } from './attack-banner';
import { Dashboard } from './dashboard';
import { DataAge } from './data-age';
import { GettingStarted } from './getting-started';

const RANGES = vocabulary<Range>({
  '24h': ['24 小时', '24 hours'],
  '7d': ['7 天', '7 days'],
  '30d': ['30 天', '30 days'],
});

export function OverviewView(): VNode {
  const { range = '7d' } = place.use().query;
  const load = useLoad('GET overview', { range });
  useInterval(load.reload, (load.data?.has_traffic ? 15 : 3) * SECOND);
  const zone = currentSession().time_zone;
  const ranges = (
    <Segments
      name={t('时间范围', 'Time range')}
      choices={RANGES.options()}
      value={range}
      onChange={(chosen) => setQuery({ range: chosen })}
    />
  );
  return (
    <>
      <PageHeader
        title={t('概览', 'Overview')}
        hint={t(`时区：${zone}`, `Times are in ${zone}`)}
        actions={load.data?.has_traffic !== false && ranges}
      />
      <Loaded from={load}>
        {(overview) => (
          <>
            {overview.attacks.map((attack) => (
              <AttackBanner key={attack.scene} attack={attack} />
            ))}
            {overview.has_traffic ? (
              <Dashboard overview={overview} />
            ) : (
              <GettingStarted site={overview.site} onChange={load.reload} />
            )}
            <DataAge sets={overview.data} />
          </>
        )}
      </Loaded>
    </>
  );
}
