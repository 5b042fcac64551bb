import type { WidgetName } from './widgetTypes.ts';

/** How one question is presented. */
export interface Field {
  widget?: WidgetName;
  help?: string;
  /** Stands in for the prompt in a review. */
  label?: string;
  /** Follows a number. */
  unit?: string;
}

/** Some questions under a title, by their ids. */
export interface Section {
  id: string;
  title: string;
  questions: string[];
}

/** The questions that share a screen. */
export interface Step extends Section {
  description?: string;
  /** Its banner, as a path relative to the compiled quiz. */
  image?: string;
}

/** A run of questions that the progress names. It lasts until the next one starts. */
export interface ProgressSection {
  id: string;
  title: string;
  /** The id of its first question. The first section needs none. */
  from?: string;
}

/** Those who read a response: the one who gave it, and someone who reviews it. */
export const audiences = ['respondent', 'reviewer'] as const;

/** Who is reading a response. */
export type Audience = (typeof audiences)[number];

/** How a response is laid out for one audience. */
export interface Review {
  /** Without any, the steps serve. */
  sections?: Section[];
  /** Leaves out the questions that were asked and not answered. */
  hideUnanswered?: boolean;
}

/** How questions are grouped, asked and reviewed. Nothing in it can change a score. */
export interface Layout {
  steps?: Step[];
  /** How many questions share a screen, where there are no steps. */
  perScreen?: number;
  sections?: ProgressSection[];
  fields?: Record<string, Field>;
  review?: Partial<Record<Audience, Review>>;
}
