import { useEffect, useMemo, useRef, type CSSProperties, type ReactNode } from 'react';
import { directionOf } from '../../words/direction.ts';
import { fonts, themeProperties, themes, type Theme } from '../../format/look.ts';
import { own } from '../../engine/own.ts';
import type { Quiz } from '../../format/quiz.ts';
import { pageSpeaker } from '../../words/pageSpeaker.ts';
import { withEnglish } from '../../words/speaker.ts';
import { survivePageTranslation } from '../ui/survivePageTranslation.ts';
import { EmbeddingContext, type Embedding } from '../ui/EmbeddingContext.ts';
import { SayContext } from '../useSay.ts';
import styles from './library.css?inline';

/** Tokens to lay over a quiz's own. A colour is any CSS colour, and a font any `font-family`. */
export type ThemeTokens = Partial<
  Omit<Theme, 'displayFont' | 'bodyFont'> & Record<'displayFont' | 'bodyFont', string>
>;

/** How an embedded quiz or response fits into its host. */
export interface ContainerProps {
  theme?: ThemeTokens;
  /** Of its top heading; 2 by default. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  className?: string;
  style?: CSSProperties;
}

interface Props extends ContainerProps {
  quiz?: Quiz;
  children: ReactNode;
}

/** A host rarely has a stack's first font, and English must not fall to the Chinese ones after it. */
function familyOf(font: string, locale = 'en'): string {
  const stack = own(fonts, font);
  if (!stack) return font;
  return locale.startsWith('zh') ? stack : stack.replace(/"[^"]* (SC|YaHei)", /g, '');
}

function propertiesOf(quiz: Quiz | undefined, tokens: ThemeTokens = {}): Record<string, string> {
  const given = Object.entries(tokens).filter(([, value]) => value !== undefined);
  const authored = quiz?.look.theme ?? themes.light;
  const { scheme = authored.scheme } = tokens;
  // The author's colours were picked for their own scheme, and would not read on the other.
  const theme = {
    ...(scheme === authored.scheme ? authored : themes[scheme]),
    ...Object.fromEntries(given),
  };
  return {
    ...themeProperties(theme),
    '--og-display-font': familyOf(theme.displayFont, quiz?.locale),
    '--og-body-font': familyOf(theme.bodyFont, quiz?.locale),
  };
}

/** The element that holds a quiz's theme and language, and that keys and focus are kept inside. */
export function ThemedContainer(props: Props): ReactNode {
  const { quiz, theme, headingLevel = 2, className, style, children } = props;
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new MutationObserver(survivePageTranslation);
    if (container.current) observer.observe(container.current, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, []);
  const say = useMemo(() => pageSpeaker(quiz?.locale ?? 'en', withEnglish(quiz?.words)), [quiz]);
  const wasUsed = useRef(false);
  const embedding = useMemo(
    (): Embedding => ({
      headingLevel,
      container,
      // Only after the player has acted here, and not if they have since gone to the host's page.
      mayFocus: () =>
        wasUsed.current &&
        (document.activeElement === document.body ||
          container.current?.matches(':focus-within') === true),
    }),
    [headingLevel],
  );
  const noteUse = (): void => void (wasUsed.current = true);

  return (
    <div
      ref={container}
      lang={quiz?.locale}
      dir={directionOf(quiz?.locale ?? 'en')}
      className={className ? `og-frame ${className}` : 'og-frame'}
      data-art={quiz?.look.art}
      data-bare={quiz || theme ? undefined : ''}
      style={{ ...propertiesOf(quiz, theme), ...style }}
      onClickCapture={noteUse}
      onKeyDownCapture={noteUse}
    >
      <style href="oathglass" precedence="oathglass">
        {styles}
      </style>
      <EmbeddingContext value={embedding}>
        <SayContext value={say}>{children}</SayContext>
      </EmbeddingContext>
    </div>
  );
}
