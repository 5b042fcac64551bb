import type { Database } from '../database/Database.ts';
import type { Form } from '../quizzes/form.ts';
import { finishedCounts, readCountRows } from './countRows.ts';
import { withCounts } from './updateCounts.ts';

/** Exact counts of the responses to one version of a quiz. The API's schema explains each field. */
export interface Summary {
  name: string;
  version: string;
  started: number;
  finished: number;
  unanswered: number;
  results: { id: string; title: string; count: number }[];
  dimensions: { id: string; label: string; scores: { score: number; count: number }[] }[];
  questions: { id: string; prompt: string; stoppedAfter: number }[];
}

/** Counts every write that has been acknowledged, without reading any response. */
export async function summarize(database: Database, form: Form): Promise<Summary> {
  const rows = await withCounts(database, (query) => readCountRows(query, form));
  const { players, results, scores } = finishedCounts(rows);
  const drafts = new Map(
    rows.filter(({ kind }) => kind === 'draft').map(({ item, count }) => [item, count]),
  );
  return {
    name: form.name,
    version: form.version,
    started: [...drafts.values()].reduce((sum, count) => sum + count, players),
    finished: players,
    unanswered: drafts.get('') ?? 0,
    results: form.results.map(({ id, title }) => ({ id, title, count: results.get(id) ?? 0 })),
    dimensions: form.dimensions.map(({ id, label }) => ({
      id,
      label,
      scores: [...(scores.get(id) ?? [])].map(([score, count]) => ({ score, count })),
    })),
    questions: form.questions.map(({ id, prompt }) => ({
      id,
      prompt,
      stoppedAfter: drafts.get(id) ?? 0,
    })),
  };
}
