import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';

/** The little that a tour needs, from browsers that Playwright cannot drive as Debian builds them. */
export interface Tourist {
  open(url: string): Promise<unknown>;
  /** The value of an expression in the page. */
  run(expression: string): Promise<unknown>;
  /** As base64. */
  screenshot(): Promise<string>;
  close(): Promise<unknown>;
}

const found = (command: string) => execSync(command).toString().trim();

export async function launchFirefox(): Promise<Tourist> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: found('command -v firefox-esr || command -v firefox'),
    defaultViewport: { width: 1280, height: 720 },
    timeout: 120_000,
    // Nothing in the background may go to the network.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'dom.push.connection.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'browser.region.network.url': '',
    },
  });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url, { timeout: 120_000 }),
    run: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}

export async function launchWebKit(): Promise<Tourist> {
  const binary = found('ls /usr/lib/*/webkit2gtk-*/MiniBrowser | tail -1');
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x900x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  const stop = () => process.kill(-driver.pid!);
  async function ask(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.message}`);
    return value;
  }
  try {
    await vi.waitFor(() => ask('GET', 'status'), { timeout: 60_000, interval: 250 });
    const alwaysMatch = {
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    };
    const session = `session/${(await ask('POST', 'session', { capabilities: { alwaysMatch } })).sessionId}`;
    await ask('POST', `${session}/window/rect`, { width: 1280, height: 760 });
    return {
      open: (url) => ask('POST', `${session}/url`, { url }),
      run: (expression) =>
        ask('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      screenshot: () => ask('GET', `${session}/screenshot`),
      close: () => ask('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
