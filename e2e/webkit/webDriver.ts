import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

/** Asks again until the answer is something, for up to a minute. */
export async function eventually(ask) {
  for (let tries = 0; tries < 600; tries++) {
    const answer = await ask();
    if (answer) return answer;
    await pause(100);
  }
  throw new Error(`No answer from ${ask}`);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts WebKitGTK's MiniBrowser under its own WebDriver, which Playwright cannot drive. */
export async function startWebKit(binary) {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  try {
    await eventually(() => send('/status').catch(() => undefined));
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    const session = `/session/${(await send('/session', { capabilities: { alwaysMatch } })).sessionId}`;
    return {
      open: (url) => send(`${session}/url`, { url }),
      run: (script) =>
        send(`${session}/execute/sync`, { script: `return (${script})()`, args: [] }),
      close: () => send(session, undefined, 'DELETE').finally(() => driver.kill()),
    };
  } catch (error) {
    driver.kill();
    throw error;
  }
}
