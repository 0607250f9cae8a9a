import { type ReactElement, useState } from 'react';
import type { Settings } from '../../../model/settings.ts';
import { Form } from '../parts/Form.tsx';
import { Choices } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';
import { duration } from '../words.ts';
import { saveSettings } from './save-settings.ts';

const MINUTES = [1, 5, 15, 30, 60, 8 * 60];

export function AutoLock({ settings }: { settings: Settings }): ReactElement {
  const [autoLockMinutes, setMinutes] = useState(settings.autoLockMinutes);
  return (
    <Page title="Auto-lock" back="settings" lead="The wallet also locks whenever the browser closes.">
      <Form action="Save" pinned onSubmit={() => saveSettings({ autoLockMinutes }, 'settings')}>
        <Choices
          legend="Lock when unused for"
          options={MINUTES.map((value) => ({ value, title: duration(value) }))}
          chosen={autoLockMinutes}
          onChange={setMinutes}
        />
      </Form>
    </Page>
  );
}
