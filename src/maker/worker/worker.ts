import { expose } from 'comlink';

/** All that the maker does away from the page. Each task's code loads when it is first wanted. */
const tasks = {};

/** What a worker can be asked. */
export type Tasks = typeof tasks;

expose(tasks);
