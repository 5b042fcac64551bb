import { wrap, type Endpoint, type Remote } from 'comlink';
import type { pageTasks } from './pageTasks.ts';

/** The page, as its worker sees it. */
export const page: Remote<typeof pageTasks> = wrap(self as Endpoint);
