import * as z from 'zod';
import { fewestPlayers, smallestGroup } from '../../engine/totals.ts';

const people = z.number().int().min(smallestGroup);

/** `totals.json`, which `oathglass totals` writes. */
export const totalsSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(1),
  players: z.number().int().min(fewestPlayers).describe('How many real people finished.'),
  results: z
    .record(z.string(), people)
    .describe(`How many got each result. One left out went to fewer than ${smallestGroup}.`),
  withheld: z
    .string()
    .optional()
    .describe('A commoner result that is left out, since subtraction would reveal the rare ones.'),
  dimensions: z
    .record(z.string(), z.array(z.tuple([z.number(), people])))
    .describe('For each dimension, rising pairs of a score and how many people scored less.'),
  madeFor: z
    .strictObject({
      scoring: z.string().describe('A fingerprint of the weights and rules.'),
      questions: z.record(z.string(), z.string()).describe('A fingerprint of each question.'),
    })
    .describe('The edition that was counted. The totals are shown only while it stands.'),
});
