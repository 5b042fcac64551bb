import { use, useId, type ComponentType, type ReactNode } from 'react';
import { own } from '../../engine/own.ts';
import type { Quiz } from '../../format/quiz.ts';
import { widgetsFor } from '../../format/widgetTypes.ts';
import type { Phrase } from '../../words/say.ts';
import { Heading } from '../ui/Heading.tsx';
import { useSay } from '../useSay.ts';
import { sayFault, sayLimits } from '../question/sayLimits.ts';
import type { FieldProps } from '../widgets/fieldProps.ts';
import { WidgetsContext } from '../widgets/registry.ts';

interface Props extends Pick<FieldProps, 'question' | 'value' | 'onChange'> {
  quiz: Quiz;
  /** Whether it has the screen to itself, so that its prompt is the heading. */
  isAlone: boolean;
  isChanged: boolean;
  fault?: Phrase;
}

/** A question's prompt, help and fault, around its widget. */
export function FormField({ quiz, isAlone, isChanged, fault, ...given }: Props): ReactNode {
  const say = useSay();
  const id = useId();
  const { question } = given;
  const field = own(quiz.layout?.fields ?? {}, question.id) ?? {};
  const [usual = 'text'] = widgetsFor(question.type);
  const Widget = use(WidgetsContext)[field.widget ?? usual] as ComponentType<FieldProps>;
  const help = [field.help, sayLimits(say, question)].filter(Boolean).join(' ');
  const described = [help && `${id}-help`, fault && `${id}-fault`].filter(Boolean);

  const label = (
    <label id={`${id}-label`} htmlFor={id} className="og-label">
      {question.prompt}
      {!question.required && <span className="og-optional"> {say('form.optional')}</span>}
    </label>
  );
  return (
    <div className="og-field" data-question={question.id} data-faulty={fault && ''}>
      {!isAlone && question.image && (
        <img src={question.image} alt="" loading="lazy" className="og-picture" />
      )}
      {question.title && <p className="og-eyebrow">{question.title}</p>}
      {isAlone ? (
        <Heading isArrival className="og-alone">
          {label}
        </Heading>
      ) : (
        label
      )}
      {help && (
        <p id={`${id}-help`} className="og-help">
          {help}
        </p>
      )}
      {isChanged && <p className="og-help">{say('play.changed')}</p>}
      {fault && (
        <p id={`${id}-fault`} className="og-fault">
          {sayFault(say, quiz.locale, fault)}
        </p>
      )}
      <Widget
        {...given}
        unit={field.unit}
        locale={quiz.locale}
        control={{
          id,
          'aria-labelledby': `${id}-label`,
          'aria-describedby': described.join(' ') || undefined,
          'aria-invalid': fault !== undefined,
          'aria-required': question.required,
        }}
      />
    </div>
  );
}
