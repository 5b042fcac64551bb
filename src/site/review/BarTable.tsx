import { useState, type ReactNode } from 'react';
import { sayCount, sayShare } from './figures.ts';

interface Props {
  caption: string;
  /** The heading of the first column. */
  subject: string;
  bars: { id: string; label: string; locale: string; count: number }[];
  /** What the shares are of. */
  total: number;
  /** How many bars show until all are asked for. */
  mostRows: number;
}

/** A bar chart, longest bar first. It is a table, so that a screen reader gets every number. */
export function BarTable({ caption, subject, bars, total, mostRows }: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const sorted = bars.toSorted((a, b) => b.count - a.count);
  const longest = sorted[0]?.count || 1;
  return (
    <>
      <table className="review-bars">
        <caption className="review-note">{caption}</caption>
        <thead>
          <tr>
            <th scope="col">{subject}</th>
            <th scope="col">Count</th>
            <th scope="col">Share</th>
          </tr>
        </thead>
        <tbody>
          {sorted.slice(0, showsAll ? undefined : mostRows).map(({ id, label, locale, count }) => (
            <tr key={id}>
              <th scope="row">
                <bdi dir="auto" lang={locale}>
                  {label}
                </bdi>
                <span className="review-bar">
                  <span style={{ width: `${(100 * count) / longest}%` }} />
                </span>
              </th>
              <td>{sayCount(count)}</td>
              <td>{sayShare(count, total)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {bars.length > mostRows && (
        <button type="button" className="link" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? `Show the top ${mostRows}` : `Show all ${bars.length}`}
        </button>
      )}
    </>
  );
}
