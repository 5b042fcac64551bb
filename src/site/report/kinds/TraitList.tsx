import type { CSSProperties, ReactNode } from 'react';
import type { Dimension } from '../../../engine/dimension.ts';
import { poleName, type Stat } from '../../card/stats.ts';
import { useQuiz } from '../../loadedQuiz.ts';
import { Standing } from '../../rarity/Standing.tsx';
import { UnknownBar } from '../UnknownBar.tsx';
import { scoreMark, targetMark, TraitBar } from './TraitBar.tsx';

interface Props {
  stats: Stat[];
  /** A profile to set them against, with what to call the player and the profile. */
  against?: { name: string; title: string; targets: Stat[] };
  /** Whether a dimension without a stat is left out, and not shown as unknown. */
  isPartial?: boolean;
}

const statOf = (stats: Stat[], dimension: Dimension): Stat | undefined =>
  stats.find((stat) => stat.dimension === dimension);

function Trait({
  dimension,
  stats,
  against,
  isPartial,
}: Props & { dimension: Dimension }): ReactNode {
  const { quiz, say } = useQuiz();
  const stat = statOf(stats, dimension);
  if (!stat) return !isPartial && <UnknownBar label={dimension.label} />;
  const target = against && statOf(against.targets, dimension);
  const { band, poles, figure, isTied } = stat;
  const isFacet = dimension.parent !== undefined;
  const Name = isFacet ? 'h4' : 'h3';
  const text = band?.text ?? (isFacet || against ? undefined : dimension.description);
  const sayScore = ({ poles: split, figure: whole }: Stat): string =>
    split?.winner
      ? `${poleName(quiz, dimension, split.winner)} ${split[split.winner]}%`
      : split
        ? '50%'
        : whole;
  return (
    <div className={`grid grid-cols-1 content-start ${isFacet ? 'gap-1.5 text-base' : 'gap-3'}`}>
      <div className="flex flex-wrap items-baseline justify-between gap-x-3 leading-tight">
        <Name className={isFacet ? '' : 'font-display text-xl font-semibold'}>
          <bdi>{dimension.label}</bdi>
        </Name>
        <p className={`ms-auto flex items-baseline gap-2.5 ${isFacet ? 'text-muted' : ''}`}>
          {band && <bdi className={isFacet ? '' : 'text-(--trait)'}>{band.title}</bdi>}{' '}
          {!poles && !target && (
            <bdi
              dir="ltr"
              className={`whitespace-nowrap ${isFacet ? 'text-text' : 'font-display text-xl font-semibold'}`}
            >
              {figure}
            </bdi>
          )}{' '}
          {isTied && <span className="text-muted">({say('stat.tie')})</span>}
        </p>
      </div>
      <TraitBar stat={stat} target={target} />
      {target && (
        <ul className="grid gap-x-8 text-base *:flex *:items-center *:gap-2 sm:grid-cols-2">
          <li>
            <span className={`${scoreMark} size-3`} />
            <span className="text-muted max-sm:me-auto">{against.name}</span>{' '}
            <bdi>{sayScore(stat)}</bdi>
          </li>
          <li>
            <span className={`${targetMark} scale-90`} />
            <bdi className="text-muted max-sm:me-auto">{against.title}</bdi>{' '}
            <bdi>{sayScore(target)}</bdi>
          </li>
        </ul>
      )}
      <Standing stat={stat} />
      {text && (
        <p className={`leading-snug whitespace-pre-line ${isFacet ? 'text-muted' : 'text-lg'}`}>
          <bdi>{text}</bdi>
        </p>
      )}
    </div>
  );
}

/** Each dimension on a panel, with its band's text and its facets beneath. */
export function TraitList(props: Props): ReactNode {
  const { quiz, say } = useQuiz();
  const isShown = (dimension: Dimension): boolean =>
    !props.isPartial || statOf(props.stats, dimension) !== undefined;
  return (
    <div className="grid grid-cols-1 gap-3">
      {quiz.dimensions.map((dimension) => {
        const facets = quiz.dimensions.filter(
          (each) => each.parent === dimension.id && isShown(each),
        );
        if (dimension.parent || !(isShown(dimension) || facets.length > 0)) return null;
        const colour = statOf(props.stats, dimension)?.colour ?? 'var(--og-accent)';
        return (
          <div
            key={dimension.id}
            className="panel grid grid-cols-1 gap-4"
            style={{ '--trait': colour } as CSSProperties}
          >
            <Trait {...props} dimension={dimension} />
            {facets.length > 0 && (
              <ul
                aria-label={say('traits.facets', { label: dimension.label })}
                className="border-line grid grid-cols-1 gap-x-8 gap-y-4 border-t pt-4 sm:grid-cols-2"
              >
                {facets.map((facet) => (
                  <li key={facet.id}>
                    <Trait {...props} dimension={facet} />
                  </li>
                ))}
              </ul>
            )}
          </div>
        );
      })}
    </div>
  );
}
