// A link preview's page loads this, to lead a person on to the route that crawlers cannot see.
const { route, sharedRoute } = document.currentScript.dataset;
const token = /[?&;#]s=([^&?#]*)/.exec(location.search + location.hash)?.[1];
const quiz = /\/r\/([^/]+)\//.exec(location.pathname)?.[1] ?? '';
const shared = sharedRoute.replace('{quiz}', quiz);

if (token !== undefined) location.replace(`${shared}${shared.includes('?') ? '&' : '?'}s=${token}`);
else if (route) location.replace(route);
