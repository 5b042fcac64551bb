import type { ReactNode } from 'react';
import { addDimension } from '../../draft/addItem.ts';
import { mostLetteredTraits } from '../../draft/codes.ts';
import { itemsAt, kindOf } from '../../draft/read.ts';
import { useEditor } from '../../editor/EditorContext.ts';
import { Page } from '../../ui/Page.tsx';
import { ItemList } from '../lists/ItemList.tsx';
import { TraitForm } from './TraitForm.tsx';

/** What the quiz measures. The files call these dimensions. */
export function TraitsPage(): ReactNode {
  const { draft } = useEditor();
  const { isBipolar } = kindOf(draft);
  const count = itemsAt(draft, ['dimensions']).length;
  const intro = isBipolar
    ? `Each trait is a pair of opposites, and gives one letter of the type. Every one that you add doubles the results: these spell ${2 ** count}.`
    : 'What does your quiz measure? Answers add points to these, and players see their score on each.';
  const isFull = isBipolar && count >= mostLetteredTraits;
  return (
    <Page title="Traits" intro={intro}>
      <ItemList file="dimensions" adding={{ label: 'a trait', add: addDimension, isFull }}>
        {(item) => <TraitForm trait={item} />}
      </ItemList>
    </Page>
  );
}
