import type { ReactNode } from 'react';
import { addResult } from '../../draft/addItem.ts';
import { idAt, kindOf } from '../../draft/read.ts';
import { useEditor } from '../../editor/EditorContext.ts';
import { Page } from '../../ui/Page.tsx';
import { ItemList } from '../lists/ItemList.tsx';
import { Thumbnail } from '../pictures/Thumbnail.tsx';
import { ResultForm } from './ResultForm.tsx';

/** What a player can turn out to be. */
export function ResultsPage(): ReactNode {
  const { draft } = useEditor();
  const { showsResultId } = kindOf(draft);
  return (
    <Page
      title="Results"
      intro={
        showsResultId
          ? 'Your traits spell these types. Give each a name.'
          : 'What can a player turn out to be? Each result becomes a card to keep and share.'
      }
    >
      <ItemList
        file="results"
        adding={showsResultId ? undefined : { label: 'a result', add: addResult }}
        mark={(item) =>
          showsResultId ? (
            <span className="text-accent shrink-0 text-sm font-semibold tracking-wider">
              {idAt(draft, item)}
            </span>
          ) : (
            <Thumbnail place={item} className="size-9" />
          )
        }
      >
        {(item) => <ResultForm result={item} />}
      </ItemList>
    </Page>
  );
}
