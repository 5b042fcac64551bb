import type { ReactNode } from 'react';
import { addQuestion } from '../../draft/addItem.ts';
import { kindOf } from '../../draft/read.ts';
import { useEditor } from '../../editor/EditorContext.ts';
import { Page } from '../../ui/Page.tsx';
import { ItemList } from '../lists/ItemList.tsx';
import { QuestionForm } from './QuestionForm.tsx';

/** The questions, in the order in which they are asked. */
export function QuestionsPage(): ReactNode {
  const { scoresResults, isForm, usesConditions } = kindOf(useEditor().draft);
  const intro = scoresResults
    ? 'Each answer counts for one of your results. Six to twelve questions suit most quizzes.'
    : usesConditions
      ? 'Each answer adds points to one or more traits.'
      : 'Players say how well each statement fits them. Write a few for every trait, some of them the other way round.';
  return (
    <Page title="Questions" intro={isForm ? 'Ask for words, numbers, dates or choices.' : intro}>
      <ItemList file="questions" adding={{ label: 'a question', add: addQuestion }}>
        {(item) => <QuestionForm question={item} />}
      </ItemList>
    </Page>
  );
}
