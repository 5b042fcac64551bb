/** A kind of quiz to start from, in an author's words. */
export interface Template {
  /** Its folder in `data/templates`. */
  name: 'votes' | 'code' | 'profile' | 'traits' | 'rules' | 'form';
  title: string;
  line: string;
  /** The hue of its window's glass, in degrees. */
  hue: number;
}

/** The templates, with the quickest to write first. */
export const templates: Template[] = [
  {
    name: 'votes',
    title: 'Which … are you?',
    line: 'Each answer points to a result. The simplest kind.',
    hue: 352,
  },
  {
    name: 'code',
    title: 'Four-letter type',
    line: 'Up to six pairs of opposites spell out a type.',
    hue: 224,
  },
  {
    name: 'profile',
    title: 'Closest match',
    line: 'The character or place most like the player.',
    hue: 152,
  },
  {
    name: 'traits',
    title: 'Trait report',
    line: 'A score and a few words on each trait.',
    hue: 272,
  },
  {
    name: 'rules',
    title: 'Adventure',
    line: 'A story, where your rules pick the ending.',
    hue: 22,
  },
  {
    name: 'form',
    title: 'Form',
    line: 'Questions in steps, with no scores and no result.',
    hue: 192,
  },
];

/** The template that a kind of matching belongs to. */
export function templateOf(matching: string): Template | undefined {
  return templates.find(({ name }) => name === (matching === 'none' ? 'form' : matching));
}
