import { Fragment, type ReactNode } from 'react';
import type { Bundled } from '../../../format/bundled.ts';

/** Links that download the example spreadsheets. */
export function SheetExamples({ sheets = [] }: { sheets?: Bundled['sheets'] }): ReactNode {
  if (sheets.length === 0) return null;
  return (
    <p className="hint text-balance">
      Example sheets:{' '}
      {sheets.map(({ name, address }, index) => (
        <Fragment key={name}>
          {index > 0 && ', or '}
          <a className="link whitespace-nowrap" href={address} download={name}>
            a{' '}
            {name
              .replace(/\.\w+$/, '')
              .replaceAll('-', ' ')
              .replace('option', 'answer')}
          </a>
        </Fragment>
      ))}
      .
    </p>
  );
}
