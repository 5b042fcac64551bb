/** Where the server announces the edition that it serves. */
export const eventsPath = '/__dev/events';

/**
 * Reloads the page when the server has another edition than the page's own. A hidden tab hangs up,
 * because a browser keeps only six connections to one host.
 */
export const reloadClient = `const { edition } = document.currentScript.dataset;
let events;
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource('${eventsPath}');
  events.onmessage = ({ data }) => data === edition || location.reload();
}
document.addEventListener('visibilitychange', listen);
listen();
`;
