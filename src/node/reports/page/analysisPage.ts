import type { Analysis, ResultReport } from '../../../balance/analyze/analysisTypes.ts';
import { countedAnswers } from '../../../engine/branching.ts';
import { matchingOf } from '../../../engine/matchings/all.ts';
import type { Question } from '../../../engine/question.ts';
import { speaker } from '../../../words/speaker.ts';
import { sayAnswer } from '../../../words/sayAnswer.ts';
import { counted } from '../../../words/counted.ts';
import { findings, listsTies, viaNames } from '../../../balance/wording/findings.ts';
import {
  bandsChart,
  dimensionsChart,
  leaningsGrid,
  questionsChart,
  sharesChart,
  steadyChart,
  tiesChart,
} from './charts.ts';
import { markup, type Markup } from './markup.ts';
import { reportPage, section } from './reportPage.ts';

const say = speaker('en');

/** Past this many answers in all, witnesses are given as JSON, or the page would be huge. */
const mostAnswersInWords = 20_000;

/** A votes quiz has a leaning for each result, and past this many their grid cannot be read. */
const mostResultsInGrid = 32;

function witnesses(results: ResultReport[], questions: Question[]): Markup[] {
  const inWords = results.length * questions.length <= mostAnswersInWords;
  return results.flatMap(({ title, witness }) => {
    if (!witness) return [];
    const steps = (): Markup[] =>
      countedAnswers(questions, witness.answers).map(([question, answer]) => {
        return markup`<li><small>${question.prompt}</small>${sayAnswer(say, question, answer)}</li>`;
      });
    const body = inWords
      ? markup`<ol>${steps()}</ol>`
      : markup`<p>${JSON.stringify(witness.answers)}</p>`;
    return markup`<details><summary>${title} <small>${viaNames[witness.via]}</small></summary>${body}</details>`;
  });
}

function resultSections(analysis: Analysis): (Markup | false)[] {
  const { scoresResults } = matchingOf(analysis);
  return [
    section(
      'Random players',
      'The share of each result when every answer is equally likely.',
      sharesChart(analysis),
    ),
    listsTies(analysis) &&
      section('Ties', 'The part of each result’s wins that a tie gave it.', tiesChart(analysis)),
    section(
      'Steady players',
      `These take the answer that suits their leanings ${analysis.steadiness * 100}% of the time. A result’s own players lean the way that it asks for.`,
      steadyChart(analysis),
    ),
    !(scoresResults && analysis.results.length > mostResultsInGrid) &&
      section(
        'One leaning at a time',
        `Where the players who lean to one ${scoresResults ? 'result' : 'pole'} end, in percent of each column.`,
        leaningsGrid(analysis),
      ),
    section(
      'Questions, from those that matter least',
      'How often another answer to this one question changes the result.',
      questionsChart(analysis),
    ),
  ];
}

/** An analysis as one page that needs no script and no other file. */
export function analysisPage(title: string, questions: Question[], analysis: Analysis): string {
  const { results, samples, seed, dimensions } = analysis;
  const hasResults = results.length > 0;
  const { isForm, scoresResults } = matchingOf(analysis);
  const sections = [
    hasResults
      ? resultSections(analysis)
      : (isForm || analysis.questions.some(({ asked }) => asked < 100)) &&
        section(
          'Questions',
          'How many random players are asked each one.',
          questionsChart(analysis),
        ),
    dimensions.length > 0 &&
      section(
        scoresResults ? 'Points' : 'Scores',
        'Nine random plays in ten lie within the bar. The line is the median.',
        dimensionsChart(analysis),
      ),
    dimensions.some(({ bands }) => bands.length > 0) &&
      section(
        'Bands',
        'The share of random players in each band. Steady players lean low, high or neither way on its dimension, a third each.',
        bandsChart(analysis),
      ),
    hasResults &&
      section(
        'A way to each result',
        'Answers that reach it, confirmed by the engine that scores real players.',
        witnesses(results, questions),
      ),
  ];
  const subject = hasResults || isForm ? 'Reach and balance' : 'The spread of scores';
  const source = `${counted(samples, 'random play')} with seed ${seed}`;
  return reportPage({ title, subject, source, findings: findings(analysis), sections });
}
