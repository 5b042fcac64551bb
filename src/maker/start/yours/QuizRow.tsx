import { CircleAlert, Copy, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { addressOf } from '../../keep/address.ts';
import type { Listed } from '../../keep/library.ts';
import { sayCopy, sayTime } from '../../keep/sayCopy.ts';
import { templateOf } from '../templates/templates.ts';
import { TemplateWindow } from '../templates/TemplateWindow.tsx';

interface QuizRowProps {
  quiz: Listed;
  onDuplicate(): void;
  onDelete(): void;
}

/** One of the author's quizzes. All of it but its buttons is a link to the editor. */
export function QuizRow({ quiz, onDuplicate, onDelete }: QuizRowProps): ReactNode {
  const { id, kind, changedAt, damage, failure } = quiz;
  const title = quiz.title || 'Untitled quiz';
  const template = templateOf(kind);
  const copy = sayCopy(quiz);
  const trouble = damage ? 'Does not open' : failure && 'Not saved in this browser';
  const colour = copy.isCurrent ? 'text-muted' : 'text-caution';
  return (
    <li className="panel has-[a:hover]:border-accent/60 relative flex items-center gap-3.5 p-3 transition-colors">
      <span className="grid w-11 shrink-0">
        {template ? (
          <TemplateWindow template={template} />
        ) : (
          <CircleAlert className="text-danger mx-auto" />
        )}
      </span>
      <div className="min-w-0 grow">
        <a href={addressOf(id)} className="line-clamp-2 font-semibold after:absolute after:inset-0">
          <bdi>{title}</bdi>
        </a>
        {changedAt !== undefined && <p className="hint">{sayTime(changedAt)}</p>}
        <p className={`text-sm ${trouble ? 'text-danger' : colour}`}>{trouble ?? copy.words}</p>
      </div>
      <div className="relative flex">
        {!damage && (
          <button
            type="button"
            className="button-icon"
            title="Duplicate"
            aria-label={`Duplicate ${title}`}
            onClick={onDuplicate}
          >
            <Copy />
          </button>
        )}
        <button
          type="button"
          className="button-icon"
          title="Delete"
          aria-label={`Delete ${title}`}
          onClick={onDelete}
        >
          <Trash2 />
        </button>
      </div>
    </li>
  );
}
