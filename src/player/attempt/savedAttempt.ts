import { vias, type Via } from '../../engine/outcome.ts';
import type { Scores } from '../../engine/dimension.ts';

/** An answer, with the fingerprint that its question had when it was given. */
export interface SavedAnswer {
  question: string;
  fingerprint: string;
  answer: unknown;
}

/** The end of a play. It is shown as it stands, and never matched again. */
export interface SavedFinish {
  /** Both are `null` in a traits quiz. */
  result: string | null;
  via: Via | null;
  scores: Scores;
  answers: SavedAnswer[];
}

/** What storage holds for one quiz: the answers of the latest play, and the latest finish. */
export interface SavedAttempt {
  format: 1;
  answers: SavedAnswer[];
  finished?: SavedFinish;
  /** A hash of the answers as they stood when this play was last handed in. */
  handedIn?: number;
  /** Of the quiz, at the latest change. */
  version?: string;
  /** Whether the player had been told, at the latest change, that answers are sent. */
  isShared?: boolean;
}

const fieldsOf = (value: unknown): Record<string, unknown> =>
  Object(value) as Record<string, unknown>;

function readAnswers(value: unknown): SavedAnswer[] {
  return (Array.isArray(value) ? value : []).flatMap((entry) => {
    const { question, fingerprint, answer } = fieldsOf(entry);
    return typeof question === 'string' && typeof fingerprint === 'string'
      ? { question, fingerprint, answer }
      : [];
  });
}

function readFinish(value: unknown): SavedFinish | undefined {
  const { result, via: written, scores, answers } = fieldsOf(value);
  const via = vias.find((each) => each === written);
  const hasScores =
    typeof scores === 'object' &&
    scores !== null &&
    !Array.isArray(scores) &&
    Object.values(scores).every(Number.isFinite);
  if (!hasScores) return undefined;
  const play = { scores: scores as Scores, answers: readAnswers(answers) };
  if (result === null && written === null) return { result, via: null, ...play };
  return typeof result === 'string' && via ? { result, via, ...play } : undefined;
}

/** Keeps whatever is sound in a stored text. Any text gives an attempt, if only an empty one. */
export function parseAttempt(text: string | null): SavedAttempt {
  try {
    const { format, answers, finished, handedIn, version, isShared } = fieldsOf(
      JSON.parse(text ?? 'null'),
    );
    if (format === 1) {
      return {
        format,
        answers: readAnswers(answers),
        finished: readFinish(finished),
        handedIn: typeof handedIn === 'number' ? handedIn : undefined,
        version: typeof version === 'string' ? version : undefined,
        isShared: isShared === true,
      };
    }
  } catch {
    // Text that is not JSON holds nothing to keep.
  }
  return { format: 1, answers: [] };
}
