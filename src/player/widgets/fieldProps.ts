import type { ComponentType } from 'react';
import type { WidgetName, widgetTypes } from '../../format/widgetTypes.ts';
import type { Answer, Question, QuestionOf } from '../../engine/question.ts';

/** What a widget is given. Its prompt, help and fault are drawn for it. */
export interface FieldProps<T extends Question['type'] = Question['type']> {
  question: QuestionOf<T>;
  /** What was last passed to `onChange`, whether or not it is valid. */
  value: Answer | undefined;
  /** Takes an answer, the text typed so far for a number or a date, or nothing to clear it. */
  onChange(value: Answer | undefined): void;
  /** Spread these on the input, or on the group of inputs, to tie it to its prompt and fault. */
  control: {
    id: string;
    'aria-labelledby': string;
    'aria-describedby': string | undefined;
    'aria-invalid': boolean;
    'aria-required': boolean;
  };
  /** The indices of its options, in the order to show them to this player. */
  order?: readonly number[];
  unit?: string;
  locale: string;
}

/** A component for each widget that `ui.json` can name. */
export type Widgets = { [N in WidgetName]: ComponentType<FieldProps<(typeof widgetTypes)[N]>> };
