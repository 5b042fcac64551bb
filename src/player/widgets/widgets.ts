import type { ComponentType } from 'react';
import type { Question } from '../../engine/question.ts';
import { ScaleButtons } from './ScaleButtons.tsx';
import { OptionButtons } from './OptionButtons.tsx';
import type { WidgetProps } from './widget.ts';

/** The widget for each type of question. */
export const widgets: { [T in Question['type']]?: ComponentType<WidgetProps<T>> } = {
  choice: OptionButtons,
  likert: ScaleButtons,
};
