// A throwaway WordPress on this machine's loopback, with its own database. It makes no request and runs no cron.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';

const WORDPRESS = process.env.WORDPRESS ?? '/usr/share/wordpress';
const PACKAGES = 'wordpress wordpress-theme-twentytwentythree php-cli php-mysql mariadb-server';
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
const run = (command, ...values) => promisify(execFile)(command, values, { env });

const OFFLINE = `<?php
add_filter( 'pre_http_request', fn() => new WP_Error( 'offline', 'This site makes no requests.' ) );
add_filter( 'pre_wp_mail', '__return_true' );
add_filter( 'pre_option_show_avatars', '__return_zero' );
remove_action( 'wp_head', 'wp_resource_hints', 2 );
remove_action( 'login_head', 'wp_resource_hints', 8 );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );`;

function configuration(url, socket, log) {
  const constants = {
    DB_NAME: 'wordpress', DB_USER: 'root', DB_PASSWORD: '', DB_HOST: `localhost:${socket}`, DB_CHARSET: 'utf8mb4',
    WP_HOME: url, WP_SITEURL: url, FS_METHOD: 'direct', WP_DEBUG: true, WP_DEBUG_DISPLAY: false, WP_DEBUG_LOG: log,
    WP_HTTP_BLOCK_EXTERNAL: true, DISABLE_WP_CRON: true, AUTOMATIC_UPDATER_DISABLED: true,
  };
  const definitions = Object.entries(constants).map(([name, value]) => `define( '${name}', ${JSON.stringify(value)} );`);
  return `<?php\n${definitions.join('\n')}\n$table_prefix = 'wp_';\nrequire_once ABSPATH . 'wp-settings.php';\n`;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function whenUp(attempt) {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries === 240) throw error;
      await pause(250);
    }
  }
}

export class Site {
  url;
  #folder = mkdtempSync(join(tmpdir(), 'game-elements-wordpress-'));
  #servers = [];
  /** Where PHP's notices and errors go. */
  log = join(this.#folder, 'php.log');

  async start() {
    if (!existsSync(WORDPRESS)) throw new Error(`${WORDPRESS} is missing. On Debian: apt-get install ${PACKAGES}`);
    const [site, socket] = ['site', 'database.sock'].map((name) => join(this.#folder, name));
    this.url = `http://127.0.0.1:${await freePort()}`;
    await this.#startDatabase(socket);
    // Debian links the libraries and the configuration in from elsewhere.
    await run('cp', '-RL', WORDPRESS, site);
    mkdirSync(join(site, 'wp-content/mu-plugins'), { recursive: true });
    writeFileSync(join(site, 'wp-content/mu-plugins/offline.php'), OFFLINE);
    writeFileSync(join(site, 'wp-config.php'), configuration(this.url, socket, this.log));
    writeFileSync(this.log, '');
    await this.php("wp_install( 'Trial', 'admin', 'admin@example.com', false );", "define( 'WP_INSTALLING', true );");
    this.#serve('php', '-S', new URL(this.url).host, '-t', site);
    await whenUp(() => fetch(`${this.url}/wp-login.php`));
  }

  /** Runs PHP inside the site, and gives what it prints. */
  async php(code, before = '') {
    const loading = `require '${this.#folder}/site/wp-load.php'; require ABSPATH . 'wp-admin/includes/upgrade.php';`;
    return (await run('php', '-r', `$_SERVER['HTTP_HOST'] = '${new URL(this.url).host}'; ${before} ${loading} ${code}`)).stdout;
  }

  async stop() {
    for (const server of this.#servers.splice(0).reverse()) if (server.kill()) await once(server, 'exit');
    rmSync(this.#folder, { recursive: true, force: true });
  }

  async #startDatabase(socket) {
    const options = ['--no-defaults', `--datadir=${join(this.#folder, 'database')}`, `--user=${userInfo().username}`];
    await run('mariadb-install-db', ...options, '--auth-root-authentication-method=normal', '--skip-test-db');
    this.#serve('mariadbd', ...options, '--skip-networking', `--socket=${socket}`);
    await whenUp(() => run('mariadb', '--no-defaults', `--socket=${socket}`, '--user=root', '--execute=CREATE DATABASE wordpress'));
  }

  #serve(command, ...values) {
    const server = spawn(command, values, { env, stdio: 'ignore' });
    this.#servers.push(server);
    process.once('exit', () => server.kill());
  }
}
