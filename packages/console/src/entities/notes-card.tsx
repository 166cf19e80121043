import type { VNode } from 'preact';
import { call } from '../api/client';
import type { Note, Profile } from '../api/types';
import { currentSession, may } from '../app/session';
import { t } from '../i18n/language';
import { Button } from '../ui/button';
import { confirm } from '../ui/dialog';
import { Form } from '../ui/form';
import { Ago, Card } from '../ui/layout';

interface Props {
  profile: Profile;
  onChange(): void;
}

export function NotesCard({ profile: { entity, notes }, onChange }: Props): VNode {
  const remove = ({ id, text }: Note): void =>
    confirm({
      title: t('删除备注', 'Delete the note'),
      text,
      submit: t('删除', 'Delete'),
      action: () => call('DELETE entities/:entity/notes/:id', { entity, id }).then(onChange),
    });
  const mayRemove = ({ author }: Note): boolean =>
    may(author === currentSession().user.name ? 'reviewer' : 'admin');
  return (
    <Card title={t('备注', 'Notes')}>
      <div class="notes">
        {may('reviewer') && (
          <Form
            key={notes[0]?.id}
            submit={t('添加', 'Add')}
            onSubmit={({ text }) =>
              call('POST entities/:entity/notes', { entity, text }).then(onChange)
            }
          >
            <input
              name="text"
              required
              maxLength={1000}
              autocomplete="off"
              aria-label={t('新备注', 'New note')}
              placeholder={t(
                '写给同事看的，如：已电话核实是本人',
                'For colleagues, such as: confirmed by phone',
              )}
            />
          </Form>
        )}
        {notes.length === 0 && <p class="muted">{t('还没有备注。', 'No notes yet.')}</p>}
        <ul>
          {notes.map((note) => (
            <li key={note.id}>
              <div>
                <p>{note.text}</p>
                <p class="muted small">
                  {note.author} · <Ago time={note.at} />
                </p>
              </div>
              {mayRemove(note) && (
                <Button
                  look="quiet"
                  icon="close"
                  label={t('删除备注', 'Delete the note')}
                  onClick={() => remove(note)}
                />
              )}
            </li>
          ))}
        </ul>
      </div>
    </Card>
  );
}
