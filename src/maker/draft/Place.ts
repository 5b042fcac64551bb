/** A step into a JSON value: a field's name, or an index in a list. */
export type Step = string | number;

/**
 * Where a value stands in a quiz, such as `['questions', 2, 'options', 0, 'text']`. The first step
 * is a file, in lower case and without `.json`, as in `quiz` or `locales/fr`. In a file that is a
 * list, the second is an index, whether the list is bare or stands under its name.
 */
export type Place = readonly [file: string, ...steps: Step[]];
